import type { ReactNode } from "react";
import { useFormats } from "../../i18n/use-formats.ts";
import "./column-chart.css";

interface ColumnChartProps {
  title: string;
  labelHeading: string;
  valueHeading: string;
  /** Counts, in reading order. */
  columns: readonly { label: string; value: number }[];
  isLoading: boolean;
}

const COLUMNS_PER_LABEL = 7;

/** A round number at or above the value, whose half is a whole number too. */
function axisTop(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return Math.max(1, Math.ceil(value / unit / 2)) * 2 * unit;
}

/** Screen readers get the same numbers as a table. */
export function ColumnChart({ title, labelHeading, valueHeading, columns, isLoading }: ColumnChartProps): ReactNode {
  const formats = useFormats();
  const top = axisTop(Math.max(...columns.map(({ value }) => value)));

  return (
    <div className="column-chart">
      <div className="column-axis" aria-hidden>
        {!isLoading && [top, top / 2, 0].map((tick) => <span key={tick}>{formats.number(tick)}</span>)}
      </div>
      <div className="column-plot" aria-hidden>
        {columns.map(({ label, value }, index) => (
          <div key={label} className="column-slot" data-late={index >= columns.length / 2 || undefined}>
            {value > 0 && <span className="column-bar" style={{ blockSize: `${(value / top) * 100}%` }} />}
            {(columns.length - 1 - index) % COLUMNS_PER_LABEL === 0 && <span className="column-caption">{label}</span>}
            <span className="column-tip">
              {label} <b>{formats.number(value)}</b>
            </span>
          </div>
        ))}
      </div>
      {!isLoading && (
        <div className="visually-hidden">
          <table aria-label={title}>
            <thead>
              <tr>
                <th scope="col">{labelHeading}</th>
                <th scope="col">{valueHeading}</th>
              </tr>
            </thead>
            <tbody>
              {columns.map(({ label, value }) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <td>{formats.number(value)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </div>
  );
}
