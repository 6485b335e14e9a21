import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";

interface BarChartProps {
  labelHeading: string;
  valueHeading: string;
  /** `isRest` marks a bar that stands for no single value. */
  bars: readonly { label: string; value: number; isRest: boolean }[];
}

/** A table whose cells hold bars, so that it reads the same to eyes and to screen readers. */
export function BarChart({ labelHeading, valueHeading, bars }: BarChartProps): ReactNode {
  const formats = useFormats();
  const values = bars.map(({ value }) => value);
  const low = Math.min(0, ...values);
  const range = Math.max(0, ...values) - low || 1;
  const share = (length: number): string => `${(length / range) * 100}%`;
  const digits = range < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
  // One width for all the numbers leaves every track the same length.
  const inlineSize = `${Math.max(...values.map((value) => formats.number(value, digits).length))}ch`;

  return (
    <table className="bar-chart">
      <thead className="visually-hidden">
        <tr>
          <th scope="col">{labelHeading}</th>
          <th scope="col">{valueHeading}</th>
        </tr>
      </thead>
      <tbody>
        {bars.map(({ label, value, isRest }, index) => (
          <tr key={index} data-rest={isRest || undefined}>
            <th scope="row">
              <bdi className="truncate" title={label}>
                {label}
              </bdi>
            </th>
            <td>
              <span className="bar-value" style={{ inlineSize }}>
                {formats.number(value, digits)}
              </span>
              <span className="bar-track">
                <span
                  style={{ marginInlineStart: share(Math.min(value, 0) - low), inlineSize: share(Math.abs(value)) }}
                />
              </span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
