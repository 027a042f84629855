declare module 'fold-to-ascii' {
  const folder: { foldMaintaining(text: string): string };
  export default folder;
}
