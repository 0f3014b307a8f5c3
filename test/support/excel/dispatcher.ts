import { ActionType, HostError, PathType } from "./protocol";

/** An argument that is an object arrives as the id of its path. */
function argumentsOf(info, resolve) {
  return (info?.Arguments ?? []).map((value, index) =>
    info.ReferencedObjectPathIds?.[index] ? resolve(value) : value,
  );
}

const pascalCase = (name: string) => name[0].toUpperCase() + name.slice(1);

function member(object, name: string) {
  if (name in object) return object[name];
  throw new HostError("NotImplemented", `The stand-in's ${object.constructor.name} has no ${name}.`);
}

/**
 * Carries out office.js's batches on plain objects, whose members have the API's names in PascalCase.
 * A collection has `Items` and `GetItem`. To support more of the API, add members to those objects.
 */
export class Dispatcher {
  /** Objects that office.js uses across batches. */
  private readonly references: object[] = [];

  /** Sees each action first, and may throw a HostError to make it fail. */
  beforeAction: (action: { ActionType: number; Name: string }) => void = () => {};

  constructor(
    private readonly workbook: object,
    private readonly service: object,
  ) {}

  /** As in Excel, the actions before a failing one stay done. */
  run({ Actions, ObjectPaths }) {
    const objects = new Map();
    const resolve = (id: number) => {
      if (!objects.has(id)) objects.set(id, this.follow(ObjectPaths[id], resolve));
      return objects.get(id);
    };
    const Results = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      // office.js adds an event's handler once the host has answered the trace mark that stands for it.
      if (action.ActionType === ActionType.trace) {
        Results.push({ ActionId: action.Id, Value: null });
        continue;
      }
      try {
        this.beforeAction(action);
        const Value = this.perform(action, resolve(action.ObjectPathId), argumentsOf(action.ArgumentInfo, resolve));
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        return { Results, Error: { Code: error.code, Message: error.message, ActionIndex } };
      }
    }
    return { Results };
  }

  private follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }, resolve) {
    if (ObjectPathType === PathType.workbook) return this.workbook;
    if (ObjectPathType === PathType.service) return this.service;
    if (ObjectPathType === PathType.reference) return this.references[Number(Name)];
    const parent = resolve(ParentObjectPathId);
    if (ObjectPathType === PathType.property) return member(parent, Name);
    return member(parent, ObjectPathType === PathType.indexer ? "GetItem" : Name).apply(
      parent,
      argumentsOf(ArgumentInfo, resolve),
    );
  }

  private perform({ ActionType: type, Name, QueryInfo }, object, values) {
    if (object === null) return type === ActionType.instantiate || type === ActionType.load ? null : undefined;
    if (type === ActionType.instantiate) return this.identify(object);
    if (type === ActionType.load) return this.load(object, QueryInfo.Select);
    if (Name === "_KeepReference" || Name === "_RemoveReference") return undefined;
    if (type === ActionType.call) return member(object, Name).apply(object, values);
    member(object, Name);
    object[Name] = values[0];
  }

  private identify(object) {
    return "Id" in object ? { Id: object.Id } : { _ReferenceId: String(this.references.push(object) - 1) };
  }

  private load(object, names: string[]) {
    if ("Items" in object) {
      const itemNames = names.map((name) => name.replace(/^items\//, ""));
      return { _Items: object.Items.map((item) => this.load(item, itemNames)) };
    }
    const values = names.map(pascalCase).map((name) => [name, member(object, name)]);
    return { ...this.identify(object), ...Object.fromEntries(values) };
  }
}
