/** True for an error that Excel reported with one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof OfficeExtension.Error && codes.includes(error.code);
}
