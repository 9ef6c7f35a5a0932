const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EROFS: "the file system is read-only",
  EBUSY: "another program is using it",
  EMFILE: "too many files are open",
  EIO: "the device reported an input/output error",
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Why a file operation failed, in plain words and without Node's absolute paths. */
export function reasonOf(error: unknown): string {
  // Node spells a name in a legacy encoding with U+FFFD, and then cannot find the file by it.
  if (codeOf(error) === "ENOENT" && (error as NodeJS.ErrnoException).path?.includes("\uFFFD"))
    return "its name is not valid UTF-8";
  return REASONS[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
