const CODE_AND_MEDIA = new Set(
  `a adoc bat bin bmp c cc cjs class cmake cmd cpp cs cshtml csproj css csv cts cxx dart dll eot erb ex exe exs fs gif go
  gradle gz h hpp hs htm html ico ini j2 jar java jpeg jpg js jsx kt kts less log lua m md mdx mjs mk mod mp3 mp4 mts o
  otf pdf pem php pl png po properties proto ps1 py pyc pyi r razor rb rs rst sass scala scss sh sln snap so sql sum
  svelte svg swift tar tf tgz tpl ts tsv tsx ttf txt vue wasm webp woff woff2 xaml xml zip`.split(/\s+/),
);

const PLAIN_TEXT =
  /^(?:\.\w*ignore|\.git\w+|\.editorconfig|\.env|\.keep|\.npmrc|\.nvmrc|authors|changelog|codeowners|copying|dockerfile|licen[cs]e.*|makefile|notice|readme)$/;

/** Whether a name that promises no format is worth looking up in a catalog. */
export function mayBeData(name: string): boolean {
  const small = name.toLowerCase();
  const dot = small.lastIndexOf(".");
  return !(dot > 0 && CODE_AND_MEDIA.has(small.slice(dot + 1))) && !PLAIN_TEXT.test(small);
}
