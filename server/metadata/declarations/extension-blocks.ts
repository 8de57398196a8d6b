import { Attributes } from '../format/attributes';
import type { Module } from '../format/module';
import { Col, type Token } from '../format/schema';
import type { Slot } from '../format/signature-reader';
import type { MetadataExtensionBlock, MethodEffects } from '../model';
import { signatureKey } from '../signatures';
import { readCallables } from './callables';
import { readParameters, readTypeParameter } from './members';
import type { EffectSource } from './methods';

/*
 * A C# 14 extension block is compiled to a nested grouping type, which holds its members without bodies, and inside
 * that a marker type, whose one method has the receiver. The bodies are static methods of the enclosing class.
 */

const MARKER_METHOD = '<Extension>$';

export interface ExtensionBlocks {
  readonly blocks: MetadataExtensionBlock[];
  /** The static methods that hold the bodies. */
  readonly implementations: Set<Token>;
}

export function isGroupingType(module: Module, type: Token): boolean {
  return module.string(Col.TypeDef.name, type).startsWith('<G>$');
}

export function readExtensionBlocks(module: Module, container: Token, source: EffectSource): ExtensionBlocks {
  const result: ExtensionBlocks = { blocks: [], implementations: new Set() };
  for (const group of module.nestedTypes(container).filter((type) => isGroupingType(module, type))) {
    for (const marker of module.nestedTypes(group)) {
      const method = module.range(Col.TypeDef.methods, marker).find((m) => module.memberName(m) === MARKER_METHOD);
      const slots = method ? module.methodSignature(method).parameters : [];
      if (!method || slots.length !== 1) continue;

      const markerName = module.string(Col.TypeDef.name, marker);
      const belongs = (row: Token): boolean => new Attributes(module, row).args('ExtensionMarker')?.[0] === markerName;
      const typeParameters = module.where(Col.GenericParam.owner, marker).map((row) => readTypeParameter(module, row));
      const effects = new Map<Token, () => MethodEffects | undefined>();
      for (const member of module.range(Col.TypeDef.methods, group).filter(belongs)) {
        const body = findImplementation(module, container, member, slots[0], typeParameters.length);
        if (body === undefined) continue;
        result.implementations.add(body);
        const { hasThis } = module.methodSignature(member);
        effects.set(member, () => (hasThis ? receiverAsSelf(source.effectsOf(body)) : source.effectsOf(body)));
      }
      const { methods, properties } = readCallables(module, group, { effectsOf: (row) => effects.get(row)?.() });
      result.blocks.push({
        typeParameters,
        receiver: readParameters(module, method, slots)[0],
        methods: [...methods].filter(([row]) => belongs(row)).map(([, member]) => member),
        properties: [...properties].filter(([row]) => belongs(row)).map(([, member]) => member),
      });
    }
  }
  return result;
}

function findImplementation(
  module: Module,
  container: Token,
  member: Token,
  receiver: Slot,
  blockArity: number,
): Token | undefined {
  const keyOf = (slots: readonly Slot[]): string => slots.map((s) => `${s.byRef} ${signatureKey(s.type)}`).join();
  const { hasThis, parameters } = module.methodSignature(member);
  // The implementation takes the block's type parameters before the member's own.
  const wanted = keyOf(hasThis ? [receiver, ...parameters] : parameters).replace(
    /(!+)(\d+)/g,
    (_, marks: string, index: string) => `!!${Number(index) + (marks === '!' ? 0 : blockArity)}`,
  );
  const name = module.memberName(member);
  return module
    .range(Col.TypeDef.methods, container)
    .find((row) => module.memberName(row) === name && keyOf(module.methodSignature(row).parameters) === wanted);
}

function receiverAsSelf(effects: MethodEffects | undefined): MethodEffects | undefined {
  return effects && { self: effects.parameters[0], parameters: effects.parameters.slice(1), outside: effects.outside };
}
