declare module "punycode.js" {
  const punycode: {
    encode(text: string): string;
    /** Throws for text that is no Punycode. */
    decode(text: string): string;
  };
  export default punycode;
}
