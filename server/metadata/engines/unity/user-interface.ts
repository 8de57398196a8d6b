/** Immediate-mode GUI, uGUI and TextMesh Pro. UI Toolkit's `Q` is an extension method, listed as a member. */

export const USER_INTERFACE = `
namespace UnityEngine

class Canvas : Behaviour
  get Rect pixelRect; prop Camera worldCamera; prop float scaleFactor; prop int sortingOrder

class CanvasGroup : Behaviour
  prop float alpha; prop bool interactable, blocksRaycasts

opaque struct UIVertex
  field Vector3 position, normal; field Vector4 tangent, uv0, uv1, uv2, uv3; field Color32 color

static class RectTransformUtility
  bool ScreenPointToLocalPointInRectangle(RectTransform rect, Vector2 screenPoint, Camera cam, out Vector2 localPoint)
  bool RectangleContainsScreenPoint(RectTransform rect, Vector2 screenPoint, Camera cam=)

class Event
  static prop $ current; prop Vector2 mousePosition, delta; prop int button; void Use()

static class GUI
  prop Color color, backgroundColor, contentColor; prop Matrix4x4 matrix; prop bool enabled, changed
  void Label|Box(Rect position, ? content, ? style=); bool Button(Rect position, ? content, ? style=)
  void DrawTexture(Rect position, Texture image)

namespace UnityEngine.EventSystems

class UIBehaviour : MonoBehaviour

opaque struct RaycastResult
  field Vector3 worldPosition, worldNormal; field Vector2 screenPosition; field float distance; prop GameObject gameObject
  void Clear() -> *

class PointerEventData
  prop Vector2 position, delta, pressPosition, scrollDelta; prop RaycastResult pointerCurrentRaycast, pointerPressRaycast

namespace UnityEngine.UI

class Graphic : UIBehaviour
  prop Color color; get RectTransform rectTransform; get Canvas canvas; prop Material material
  prop bool raycastTarget; prop Vector4 raycastPadding

class MaskableGraphic : Graphic
class Image : MaskableGraphic
  prop Sprite sprite; prop float fillAmount

class RawImage : MaskableGraphic
  prop Texture texture; prop Rect uvRect

class Text : MaskableGraphic
  prop string text; prop int fontSize

opaque struct ColorBlock
  prop Color normalColor, highlightedColor, pressedColor, selectedColor, disabledColor
  prop float colorMultiplier, fadeDuration

opaque struct SpriteState
  prop Sprite highlightedSprite, pressedSprite, selectedSprite, disabledSprite

opaque struct Navigation
  prop Selectable selectOnUp, selectOnDown, selectOnLeft, selectOnRight; prop ? mode

class Selectable : UIBehaviour
  prop ColorBlock colors; prop SpriteState spriteState; prop Navigation navigation
  prop bool interactable; prop Image image; prop Graphic targetGraphic; void Select()

class Button : Selectable
class Toggle : Selectable
  prop bool isOn

class Slider : Selectable
  prop float value, minValue, maxValue

class Scrollbar : Selectable
  prop float value, size

class Dropdown : Selectable
  prop int value

class InputField : Selectable
  prop string text; prop Color caretColor, selectionColor

class ScrollRect : UIBehaviour
  prop RectTransform content, viewport; prop Vector2 normalizedPosition, velocity

class CanvasScaler : UIBehaviour
  prop Vector2 referenceResolution

class LayoutGroup : UIBehaviour
class GridLayoutGroup : LayoutGroup
  prop Vector2 cellSize, spacing

class BaseMeshEffect : UIBehaviour
class Shadow : BaseMeshEffect
  prop Color effectColor; prop Vector2 effectDistance

class Outline : Shadow

namespace UnityEngine.UIElements

class VisualElement : Focusable
  T Q<T>(string name=, string className=); $ Q(string name=, string className=)

namespace TMPro

opaque struct VertexGradient
  field Color topLeft, topRight, bottomLeft, bottomRight

class TMP_Text : MaskableGraphic
  prop string text; prop float fontSize, alpha; prop Color32 faceColor, outlineColor; prop Vector4 margin
  prop VertexGradient colorGradient; get Bounds bounds, textBounds

class TextMeshPro : TMP_Text
class TextMeshProUGUI : TMP_Text
class TMP_InputField : Selectable
  prop string text

class TMP_Dropdown : Selectable
  prop int value
`;
