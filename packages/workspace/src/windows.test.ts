// What differs on Windows, through `path.win32` and a file system that the test supplies.
import { expect, test } from "vitest";
import { renameWithRetries } from "./files/rename.ts";
import { gitProgram } from "./git.ts";
import { foreignShareOf } from "./paths.ts";

test("git comes from an absolute folder on the PATH, never from the working directory", () => {
  const disk = ["git.exe", "tools\\git.exe", "C:git.exe", "\\git.exe", "C:\\Program Files\\Git\\cmd\\git.exe"];
  const exists = (path) => disk.includes(path);
  const relative = ";.;tools;C:;\\;C:\\Windows";
  expect(gitProgram("win32", `${relative};"C:\\Program Files\\Git\\cmd"`, exists)).toBe(disk.at(-1));
  expect(() => gitProgram("win32", relative, exists)).toThrow("not installed");
});

test.each([
  ["\\\\files\\team\\s.json", "C:\\repo", "\\\\files\\team"],
  ["//files/team/s.json", "C:\\repo", "\\\\files\\team"],
  ["\\\\files\\other\\s.json", "\\\\files\\team\\repo", "\\\\files\\other"],
  ["\\\\?\\UNC\\files\\team\\s.json", "C:\\repo", "\\\\?\\UNC"],
  ["\\\\.\\pipe\\name", "C:\\repo", "\\\\.\\pipe"],
  ["\\\\FILES\\Team\\s.json", "\\\\files\\team\\repo", undefined],
  ["D:\\s.json", "C:\\repo", undefined],
])("%s, seen from %s, is on the foreign share %s", (path, projectRoot, share) => {
  expect(foreignShareOf(path, projectRoot, "win32")).toBe(share);
  expect(foreignShareOf(path, projectRoot, "linux")).toBeUndefined();
});

function renameAgainst(platform, codes) {
  let tries = 0;
  const rename = () => {
    const code = codes[tries++];
    if (code) throw Object.assign(new Error(code), { code });
  };
  try {
    renameWithRetries("draft", "a.json", { platform, rename, pause() {} });
    return { tries };
  } catch ({ code }) {
    return { tries, code };
  }
}

test("a rename waits for a file that is open, but not for ever, and for no other fault", () => {
  expect(renameAgainst("win32", ["EPERM", "EBUSY", "EACCES"])).toEqual({ tries: 4 });
  expect(renameAgainst("win32", Array(99).fill("EBUSY"))).toEqual({ tries: 9, code: "EBUSY" });
  expect(renameAgainst("win32", ["ENOSPC"])).toEqual({ tries: 1, code: "ENOSPC" });
  expect(renameAgainst("linux", ["EPERM"])).toEqual({ tries: 1, code: "EPERM" });
});
