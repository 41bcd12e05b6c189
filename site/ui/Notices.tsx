import type { Notice } from "stratacut/slim";

export function Notices({ notices }: { notices: Notice[] }) {
  if (!notices.length) return null;
  return (
    <ul class="notices">
      {notices.map((notice, index) => (
        <li key={index}>{notice.message}</li>
      ))}
    </ul>
  );
}
