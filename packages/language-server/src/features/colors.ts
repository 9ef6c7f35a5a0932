import { colorsOf } from "@schemafit/core/assist";
import type { Color, ColorInformation, ColorPresentation, ColorPresentationParams } from "vscode-languageserver";
import type { Snapshot } from "../snapshot.ts";

function colorOf(hex: string): Color {
  const digits = hex.length <= 5 ? hex.slice(1).replace(/./g, "$&$&") : hex.slice(1);
  const [red = 0, green = 0, blue = 0, alpha = 1] = (digits.match(/../g) ?? []).map(
    (pair) => Number.parseInt(pair, 16) / 255,
  );
  return { red, green, blue, alpha };
}

export const colors = async (snapshot: Snapshot): Promise<ColorInformation[]> =>
  (await colorsOf(snapshot)).map(({ range, hex }) => ({
    range: snapshot.positions.ofRange(range),
    color: colorOf(hex),
  }));

export function colorPresentations({
  color: { red, green, blue, alpha },
  range,
}: ColorPresentationParams): ColorPresentation[] {
  const parts = alpha === 1 ? [red, green, blue] : [red, green, blue, alpha];
  const label = `#${parts
    .map((part) =>
      Math.round(part * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
  return [{ label, textEdit: { range, newText: label } }];
}
