export function isMissingClass(_name: string): boolean {
  return false;
}
export function isMissingMember(_c: string, _name: string, _arity: number): boolean {
  return false;
}
