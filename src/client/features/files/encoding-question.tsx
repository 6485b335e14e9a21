import { Trans, useLingui } from "@lingui/react/macro";
import type { ReactNode } from "react";
import { CODE_PAGES, codePageOf } from "../../../domain/sheets/locale-habits.ts";
import { useFormats } from "../../i18n/use-formats.ts";
import { Button } from "../../ui/button.tsx";
import { Section } from "../../ui/section.tsx";

/** Nobody knows their file's code page, but everyone knows their own words. */
export function EncodingQuestion({
  sample,
  onAnswer,
}: {
  sample: string;
  onAnswer: (encoding: string) => void;
}): ReactNode {
  const { t } = useLingui();
  const { locale } = useFormats();
  const bytes = Uint8Array.from(sample, (character) => character.charCodeAt(0));
  const readings = [...new Set([codePageOf(locale), ...Object.keys(CODE_PAGES), "macintosh", "ibm866"])]
    // As a stream, since the sample may end within a character.
    .map((encoding) => ({ encoding, text: new TextDecoder(encoding).decode(bytes, { stream: true }) }))
    .filter(({ text }) => !/[\ufffd\u0080-\u009f]/.test(text));
  return (
    <Section
      title={t`Which of these reads correctly?`}
      description={t`The file does not say how its letters are encoded.`}
    >
      <ul className="encodings">
        {readings.map(({ encoding, text }) => (
          <li key={encoding}>
            <Button onPress={() => onAnswer(encoding)}>
              <bdi className="truncate">{text}</bdi>
              <code className="muted push-end">{encoding}</code>
            </Button>
          </li>
        ))}
      </ul>
      <p className="muted">
        <Trans>
          If several do, choose the first. If none does, save the file again as an Excel workbook or as UTF-8.
        </Trans>
      </p>
    </Section>
  );
}
