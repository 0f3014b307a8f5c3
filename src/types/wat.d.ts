declare module "*.wat" {
  const binary: Uint8Array<ArrayBuffer>;
  export default binary;
}
