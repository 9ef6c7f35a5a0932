// The Mailbox of RFC 5321, and its international form in RFC 6531.
import { isIpv4, isIpv6 } from "./base.ts";
import { isIdnHostname, isPlainHostname } from "./hostname.ts";

const MAX_ADDRESS_LENGTH = 254;
const USUAL_ADDRESS = /^[\w+-]+(?:\.[\w+-]+)*@(?:[A-Za-z\d]{1,63}\.)+[A-Za-z]{1,63}$/;
const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
// A backslash may quote only ASCII.
const UNQUOTED_NON_ASCII = /(\\.)|[\x80-\ud7ff\ue000-\u{10ffff}]/gu;

function isAddressLiteral(domain: string): boolean {
  const [, version6, address = ""] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  // Unlike other IPv4 addresses, these may have leading zeros.
  return version6 ? isIpv6(address) : isIpv4(address.replace(/\b(?=\d{2,3}\b)0+(?=\d)/g, ""));
}

function isMailbox(text: string, isLocalPart: (text: string) => boolean, isDomain: (text: string) => boolean): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || text.length > MAX_ADDRESS_LENGTH) return false;
  const domain = text.slice(at + 1);
  return isLocalPart(text.slice(0, at)) && (domain.startsWith("[") ? isAddressLiteral(domain) : isDomain(domain));
}

export function isEmail(text: string): boolean {
  if (text.length <= MAX_ADDRESS_LENGTH && USUAL_ADDRESS.test(text)) return true;
  return isMailbox(text, (local) => LOCAL_PART.test(local), isPlainHostname);
}

export function isIdnEmail(text: string): boolean {
  return isMailbox(
    text,
    (local) => LOCAL_PART.test(local.replace(UNQUOTED_NON_ASCII, (_, quoted?: string) => quoted ?? "a")),
    (domain) => isIdnHostname(domain.normalize("NFC")),
  );
}
