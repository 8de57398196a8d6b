// Rectangles and options that are copied on purpose, beside those that are not.
using System;
using System.Collections.Generic;
using System.Drawing;

namespace Panels
{
    public struct Style
    {
        public int Indent;
        public bool Bold;
        public Style Indented() { var next = this; next.Indent++; return next; }
    }

    public class Widget
    {
        private static readonly Rectangle Screen = new Rectangle(0, 0, 640, 480);
        private Style style;

        public Rectangle Bounds { get; set; }
        public Rectangle? Clip { get; set; }
        public List<Widget> Children { get; } = new List<Widget>();

        public void Drag(Point by)
        {
            Bounds.Offset(by); // BUG
            Children[0].Bounds.Inflate(1, 1); // BUG
            Clip?.Intersect(Screen); // BUG
            Bounds.Location.Offset(by); // BUG
            Rectangle.Inflate(Bounds, 2, 2); // BUG
        }

        public bool Hit(Point at)
        {
            var area = Bounds;
            area.Inflate(4, 4);
            return area.Contains(at) && Screen.Contains(at);
        }

        public int OuterLeft()
        {
            var area = Bounds;
            area.Inflate(4, 4);
            return area.Left;
        }

        public void Paint(Rectangle row, Action<Rectangle> draw)
        {
            row.Height = 16;
            draw(row);
            row.Y += 16;
            draw(row);
            row.Y += 16;
        }

        public void Stack(Rectangle row)
        {
            foreach (var child in Children)
            {
                child.Bounds = row;
                row.Y += row.Height;
            }
        }

        public void Widen()
        {
            var area = Bounds;
            area.Width += 10; // BUG
        }

        public void Emphasise(Action<Style> print)
        {
            var strong = style;
            strong.Bold = true;
            print(strong);
            style.Indented(); // BUG
        }

        public void Print(Style inherited, Action<Style> print)
        {
            inherited.Indent++;
            foreach (var child in Children) child.Print(inherited, print);
        }

        public static void Embolden(Style style) { style.Bold = true; } // BUG

        public static bool TryStyle(string text, out Style parsed)
        {
            parsed = default;
            parsed.Bold = text.StartsWith("*");
            return int.TryParse(text, out parsed.Indent);
        }
    }
}
