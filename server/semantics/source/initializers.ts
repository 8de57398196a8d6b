import type { Declaration, Expression } from '../../syntax/ast';
import { bindInitializerBody } from '../binding/body';
import { type Field, Method, type Origin } from '../model/members';
import type { File } from './file';
import type { Holder } from './member-table';

/** Gives a field the method that assigns its written value. */
export function addInitializer(
  holder: Holder,
  field: Field,
  origin: Origin<Declaration>,
  value: () => Expression,
): void {
  const { type, table, scope } = holder;
  const file = origin.file as File;
  const initializer = new Method({
    name: field.name,
    containingType: type,
    accessibility: 'private',
    isStatic: field.isStatic,
    form: 'initializer',
    origin,
    returnType: () => scope.environment.core.keyword('void'),
    body: (self) => file.bodyOf(self, () => bindInitializerBody(self, scope, field, value())),
  });
  table.initializers.push(initializer);
}
