import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  title: string;
  primary?: boolean;
  children: (close: () => void) => ComponentChildren;
}

/** A button and the modal dialog that it opens. The content exists only while the dialog is open. */
export function DialogButton({ label, title, primary, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  const id = useId();
  const close = () => dialog.current?.close();
  useLayoutEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  return (
    <>
      <button type="button" class={primary ? "primary" : undefined} onClick={() => setOpen(true)}>
        {label}
      </button>
      <dialog ref={dialog} aria-labelledby={id} onClose={() => setOpen(false)}>
        {open && (
          <div class="stack">
            <div class="spread">
              <h2 id={id}>{title}</h2>
              <button type="button" class="quiet" onClick={close}>
                Close
              </button>
            </div>
            {children(close)}
          </div>
        )}
      </dialog>
    </>
  );
}
