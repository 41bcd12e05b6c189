import { computed, effect, signal } from "@preact/signals";
import type { Theme } from "stratacut/view";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const system = signal<Theme>(prefersDark.matches ? "dark" : "light");
prefersDark.addEventListener("change", () => {
  system.value = prefersDark.matches ? "dark" : "light";
});

const chosen = signal<Theme | undefined>(undefined);

export const theme = computed(() => chosen.value ?? system.value);

export function toggleTheme() {
  chosen.value = theme.value === "dark" ? "light" : "dark";
}

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
