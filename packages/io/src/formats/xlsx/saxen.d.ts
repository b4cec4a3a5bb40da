/** The part of saxen that is used here. It ships no types. */
declare module "saxen" {
  type Decode = (text: string) => string;

  export const decode: Decode;
  export class Parser {
    on(event: "openTag", handler: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "closeTag" | "text" | "cdata", handler: (text: string) => void): this;
    write(xml: string): this;
    end(): unknown;
  }
}
