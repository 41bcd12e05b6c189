import type { Notice } from "stratacut/slim";
import { withoutAdvice } from "./format.js";

export interface Remedy {
  label: string;
  act: () => void;
}

export function Notices({ notices, remedies }: { notices: Notice[]; remedies?: (notice: Notice) => Remedy[] }) {
  if (!notices.length) return null;
  return (
    <ul class="notices">
      {notices.map((notice, index) => {
        const offered = remedies?.(notice) ?? [];
        return (
          <li key={index}>
            {offered.length ? withoutAdvice(notice.message) : notice.message}
            {offered.map(({ label, act }) => (
              <button key={label} type="button" class="link" onClick={act}>
                {label}
              </button>
            ))}
          </li>
        );
      })}
    </ul>
  );
}
