// RFC 3986 (URIs), RFC 3987 (IRIs) and RFC 6570 (templates). Every loop in these expressions is over one character
// class, which the engine runs without a stack; so `%` is in the classes, and its two digits are checked apart.
import { isIpv6 } from "./base.ts";

const SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:/;
const REFERENCE =
  /^(?:[A-Za-z][A-Za-z\d+.-]*:|(?![^/?#:]*:))(?:\/\/(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[[\w.~!$&'()*+,;=:-]+\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?(?![^/?#])|(?!\/\/))[\w.~!$&'()*+,;=%:@/?-]*(?:#[\w.~!$&'()*+,;=%:@/?-]*)?$/;
const BAD_ESCAPE = /%(?![\dA-Fa-f]{2})/;
const FUTURE_ADDRESS = /^[Vv][\dA-Fa-f]+\../;

export function isUriReference(text: string): boolean {
  if (!REFERENCE.test(text) || (text.includes("%") && BAD_ESCAPE.test(text))) return false;
  const open = text.indexOf("[");
  if (open < 0) return true;
  const address = text.slice(open + 1, text.indexOf("]"));
  return isIpv6(address) || FUTURE_ADDRESS.test(address);
}

export const isUri = (text: string): boolean => SCHEME.test(text) && isUriReference(text);

const BEYOND_ASCII = /[^\0-\x7f]/gu;
const NEVER_IN_AN_IRI = /[\x80-\x9f\ud800-\udfff\ufdd0-\ufdef\ufff0-\uffff\u{e0000}-\u{e0fff}]/u;
const PRIVATE_USE = /[\ue000-\uf8ff\u{f0000}-\u{10ffff}]/u;
const DIRECTION_MARK = /[\u200e\u200f\u202a-\u202e]/;

const endsAPlane = (character: string): boolean => ((character.codePointAt(0) ?? 0) & 0xfffe) === 0xfffe;

/** The characters that IRIs add may stand wherever a percent escape may, so each becomes one; the rest, a space. */
function asAscii(text: string): string {
  return text.replace(BEYOND_ASCII, (each) => (NEVER_IN_AN_IRI.test(each) || endsAPlane(each) ? " " : "%80"));
}

export function isIriReference(text: string): boolean {
  const outsideQuery = text.replace(/^([^?#]*)\?[^#]*/, "$1");
  return !PRIVATE_USE.test(outsideQuery) && !DIRECTION_MARK.test(text) && isUriReference(asAscii(text));
}

export const isIri = (text: string): boolean => SCHEME.test(text) && isIriReference(text);

const TEMPLATE_EXPRESSION = /\{[+#./;?&=,!@|]?([^{}]*)\}/g;
const TEMPLATE_VARIABLE = /^(?!\.|.*\.(?:[.:*]|$))[\w%.]+(?::[1-9]\d{0,3}|\*)?$/;
const TEMPLATE_LITERAL = /^[!#-;=?-[\]_a-z~]*$/;

export function isUriTemplate(text: string): boolean {
  if (BAD_ESCAPE.test(text)) return false;
  const literals = text.replace(TEMPLATE_EXPRESSION, (expression, variables: string) =>
    variables.split(",").every((variable) => TEMPLATE_VARIABLE.test(variable)) ? "" : expression,
  );
  return TEMPLATE_LITERAL.test(asAscii(literals));
}
