import {
  type BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  SuffixNodeFactory,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";

/** Makes `A1#` the range that spills from A1. Univer parses it, but always gives #VALUE!. */
export function supportSpillReferences(injector: Injector): void {
  const runtime = injector.get(IFormulaRuntimeService);
  const stored = injector.get(IFormulaCurrentConfigService);

  function spillFrom(value: FunctionVariantType): FunctionVariantType {
    const anchor = value as BaseReferenceObject;
    if (!value.isReferenceObject() || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
    const [book, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
    const { startRow, startColumn } = anchor.getRangePosition();
    // The stored range is out of date once the anchor has been calculated in this pass.
    const isFresh = runtime.getUnitData()[book]?.[sheet]?.getValue(startRow, startColumn) !== undefined;
    const spills = isFresh ? runtime.getUnitArrayFormula() : stored.getArrayFormulaRange();
    const spill = spills[book]?.[sheet]?.[startRow]?.[startColumn];
    if (!spill || anchor.getCellByPosition().getValue() === ErrorType.SPILL) return anchor;
    return Object.assign(Object.create(anchor) as BaseReferenceObject, {
      getRangePosition: () => ({ ...spill }),
      getRangeData: () => ({ ...spill }),
      isCell: () => false,
      isRange: () => true,
    });
  }

  const createNode = SuffixNodeFactory.prototype.checkAndCreateNodeType;
  SuffixNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = createNode.call(this, token);
    return node && Object.assign(node, { _handlerPound: spillFrom });
  };
}
