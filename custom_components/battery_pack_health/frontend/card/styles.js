// The card's look. Every colour comes from the theme.

import { PLOT_STYLES } from "./plot-styles.js";

export const STYLES = `
:host {
  display: block;
  height: 100%;
  --accent: var(--primary-color);
  --surface: var(--ha-card-background, var(--card-background-color));
  --ink: var(--primary-text-color);
  --faint: var(--secondary-text-color);
  --promise: var(--purple-color, var(--ink));
  --track: color-mix(in srgb, var(--ink) 9%, transparent);
  --small: var(--ha-font-size-s, 12px);
  --medium: var(--ha-font-weight-medium, 500);
}
.good { --tone: var(--success-color); }
.fair { --tone: var(--warning-color); }
.bad { --tone: var(--error-color); }
.info { --tone: var(--info-color); }
.unsure { --tone: var(--faint); }

* { box-sizing: border-box; }
h2, h3, p, dl, dd, ol, ul { margin: 0; padding: 0; }
h2, h3 { font: inherit; }
h2, h3, b { font-weight: var(--medium); }
ha-icon { --mdc-icon-size: 20px; display: inline-flex; flex: none; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.quiet { color: var(--faint); font-size: var(--small); line-height: 1.5; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

ha-card {
  container-type: inline-size;
  height: 100%;
  overflow: hidden auto; /* in a fixed number of rows */
  scrollbar-width: thin;
  color: var(--ink);
  line-height: 1.4;
  text-align: start;
  overflow-wrap: break-word;
}
header { display: flex; align-items: center; gap: 12px; padding: 16px 16px 0; }
header.placeholder { padding: 16px; --accent: var(--faint); }
.titles { flex: 1; min-width: 0; }
h2 { font-size: var(--ha-font-size-l, 16px); line-height: 1.3; }
.emblem {
  display: flex;
  padding: 8px;
  border-radius: 50%;
  color: var(--accent);
  background: color-mix(in srgb, currentColor 16%, transparent);
}
.emblem ha-icon { --mdc-icon-size: 24px; }
.chip {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 3px 10px 3px 8px;
  border-radius: 12px;
  font-size: var(--small);
  color: var(--faint);
  background: var(--track);
}
header .chip { max-width: 40%; }
.chip ha-icon { --mdc-icon-size: 14px; }

.parts { padding: 0 16px; }
.parts.loading { opacity: 0.6; }
section { position: relative; display: flex; flex-direction: column; gap: 8px; padding: 16px 0; }
.summary > * + .charge { padding-top: 0; gap: 4px; }
.charge .heading { min-height: 0; }
.packs, .ageing + .storage { border-top: 1px solid var(--divider-color); }
.packs, .panel section { padding: 12px 0; }
.heading { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 4px 8px; min-height: 28px; }
.finding { display: flex; align-items: flex-start; gap: 6px; }
.finding ha-icon { color: var(--tone, inherit); --mdc-icon-size: 18px; margin-top: 1px; }

.health { gap: 12px; }
.hero > div { min-width: 0; hyphens: auto; }
.hero { display: flex; align-items: center; gap: 16px; }
.figure { font-size: calc(52px * var(--ha-font-size-scale, 1)); line-height: 1; letter-spacing: -0.03em; white-space: nowrap; }
.figure small { font-size: 0.42em; letter-spacing: 0; color: var(--faint); margin-inline-start: 1px; }
.figure .least { display: block; font-size: 0.27em; margin-bottom: 2px; }
.verdict { display: flex; gap: 6px; font-size: var(--ha-font-size-l, 16px); font-weight: var(--medium); line-height: 1.3; margin-bottom: 2px; }
.verdict ha-icon { color: var(--tone); }
.basis { display: flex; gap: 6px; }
.basis ha-icon { --mdc-icon-size: 16px; margin-top: 1px; }
.advice ha-icon { color: var(--accent); }
.facts { display: grid; grid-template-columns: repeat(auto-fill, minmax(136px, 1fr)); gap: 8px 12px; }
.capacity .facts { display: flex; flex-wrap: wrap; justify-content: space-between; }
.whole { display: inline-block; }
.facts > div { display: flex; flex-direction: column; justify-content: space-between; min-width: 0; hyphens: auto; }
dt { color: var(--faint); font-size: var(--small); }
dd { font-weight: var(--medium); font-variant-numeric: tabular-nums; }

.ruler { position: relative; direction: ltr; height: 8px; margin: 4px 0 22px; border-radius: 4px; background: var(--track); }
.ruler.claimed { margin-top: 18px; }
.ruler > * { position: absolute; left: var(--at); }
.ruler .spent {
  left: 0;
  width: var(--at);
  height: 100%;
  border-radius: 4px 0 0 4px;
  background: repeating-linear-gradient(135deg, color-mix(in srgb, var(--ink) 18%, transparent) 0 1.5px, transparent 0 5px);
}
.ruler .band { top: -3px; height: 14px; border-radius: 7px; background: color-mix(in srgb, var(--tone) 42%, var(--surface)); }
.needle { top: -6px; width: 4px; height: 20px; margin-left: -2px; border-radius: 2px; background: var(--tone); box-shadow: 0 0 0 1.5px var(--surface); }
.flag { top: 8px; height: 5px; border-left: 1px solid var(--faint); }
.flag span { position: absolute; top: 6px; translate: -50%; white-space: nowrap; font-size: var(--small); color: var(--faint); }
.flag.new span { translate: -65%; }
.flag.claim { top: -15px; height: 0; margin-left: -4px; border: 4px solid transparent; border-top: 6px solid var(--faint); }
.flag.claim span { top: -13px; right: 8px; translate: 0; }
.flag.claim.early span { right: auto; left: 8px; }

.tabs { display: flex; flex-wrap: wrap; margin: 0 -16px; padding: 0 8px; border-bottom: 1px solid var(--divider-color); }
.tabs button { flex: 1 1 auto; max-width: 50%; min-height: 44px; padding: 0 4px; border-bottom: 2px solid transparent; font-weight: var(--medium); color: var(--faint); outline-offset: -2px; }
.tabs button:hover, .tabs [aria-selected="true"] { color: var(--ink); }
.tabs [aria-selected="true"] { border-color: var(--accent); }
.reports { display: flex; justify-content: space-between; margin: 0 -16px; padding: 4px; border-top: 1px solid var(--divider-color); }

.causes { display: grid; grid-template-columns: fit-content(50%) 1fr auto; align-items: center; gap: 6px 12px; margin-bottom: 4px; list-style: none; }
.causes li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
.causes b { text-align: end; font-variant-numeric: tabular-nums; }

.slots { display: grid; grid-template-columns: repeat(auto-fill, minmax(76px, 1fr)); gap: 6px; list-style: none; }
.slots li { position: relative; padding: 6px 8px; border-radius: var(--ha-border-radius-md, 8px); hyphens: auto; background: color-mix(in srgb, var(--ink) 5%, transparent); }
.slots .fair { background: color-mix(in srgb, var(--tone) 16%, transparent); }
.slots .quiet { display: flex; align-items: center; justify-content: space-between; }
.slots ha-icon { color: var(--tone); --mdc-icon-size: 14px; }
.reasons { display: grid; gap: 4px; list-style: none; font-size: calc(var(--small) + 1px); }
.slots b { font-size: calc(var(--small) + 1px); }

.side-by-side { display: grid; grid-template-columns: repeat(auto-fit, minmax(96px, 1fr)); gap: 8px; list-style: none; }
.side-by-side li { hyphens: auto; padding: 10px; border-radius: var(--ha-border-radius-md, 8px); background: color-mix(in srgb, var(--tone, var(--ink)) 6%, transparent); }
.side-by-side :is(.fair, .bad) { box-shadow: inset 0 0 0 1px var(--tone); }
.side-by-side .percent { font-size: var(--ha-font-size-2xl, 24px); line-height: 1.3; }
.side-by-side dl { display: grid; gap: 4px; margin-top: 8px; }
.side-by-side .chip { display: inline-flex; margin-top: 8px; padding: 3px 8px; }

.waiting { gap: 2px; }
.waiting .quiet { font-size: inherit; }
.steps { display: flex; margin: 16px 0 4px; list-style: none; font-size: var(--small); color: var(--faint); }
.steps li { position: relative; flex: 1; min-width: 0; hyphens: auto; display: flex; flex-direction: column; align-items: center; gap: 6px; text-align: center; }
.steps li + li::before {
  content: "";
  position: absolute;
  top: 13px;
  inset-inline: calc(-50% + 22px) calc(50% + 22px);
  height: 2px;
  border-radius: 1px;
  background: var(--track);
}
.steps .done + li::before { background: var(--accent); }
.steps .now { color: var(--ink); font-weight: var(--medium); }
.bullet { display: grid; place-items: center; width: 28px; height: 28px; border-radius: 50%; background: var(--track); }
.bullet ha-icon { --mdc-icon-size: 18px; }
.done .bullet { color: var(--text-primary-color); background: var(--accent); }
.now .bullet { background: none; border: 2px solid var(--accent); }

.notices { padding-top: 0; }
.notice {
  display: flex;
  gap: 10px;
  padding: 10px 12px;
  border-radius: var(--ha-border-radius-md, 8px);
  background: color-mix(in srgb, var(--tone) 12%, transparent);
}
.alerts { flex-direction: column; gap: 8px; background: color-mix(in srgb, var(--tone) 9%, transparent); }
.alerts li { display: flex; gap: 10px; }
.alerts b { margin-inline-end: 3px; }
.notice > ha-icon, .alerts ha-icon { color: var(--tone); }
.notice > div { flex: 1; min-width: 0; }
.notice p { font-size: calc(var(--small) + 1px); white-space: pre-line; }
.notice .action, .notice .meter { margin: 8px 0 2px; }

.meter { position: relative; height: 6px; border-radius: 3px; background: var(--track); }
.meter i { display: block; height: 100%; border-radius: inherit; background: var(--tone, var(--accent)); }
.limit { position: absolute; top: -3px; height: 12px; border-left: 1px solid var(--faint); }
.storage .meter { margin-bottom: 4px; }
.storage .finding + .quiet { margin-top: -4px; }

.run {
  gap: 10px;
  margin-bottom: 16px;
  padding: 8px 12px 12px;
  border: 1px solid color-mix(in srgb, var(--accent) 45%, transparent);
  border-radius: var(--ha-border-radius-lg, 12px);
}
.run:first-child { margin-top: 16px; }
.run:first-child + :is(.health, .waiting) { padding-top: 0; }
.run .facts { grid-template-columns: repeat(auto-fit, minmax(64px, 1fr)); }
.run .heading { margin-bottom: -4px; }
.run > :empty { display: none; }
.phase { text-align: end; }
.pulse { display: inline-block; width: 8px; height: 8px; margin-inline-end: 8px; vertical-align: 1px; border-radius: 50%; background: var(--accent); }
@media (prefers-reduced-motion: no-preference) {
  .pulse { animation: pulse 2s steps(2, jump-none) infinite; }
  .meter i { transition: width 0.6s; }
}
@keyframes pulse { to { opacity: 0.35; } }

.result, .upcoming { display: flex; align-items: center; }
:is(.result, .upcoming) > ha-icon { color: var(--tone); margin-inline-end: 10px; }
:is(.result, .upcoming) > div { flex: 1; min-width: 0; }
.result .action, .paging .action { padding: 0 8px; }
.paging { display: flex; flex-wrap: wrap; justify-content: space-between; margin: -6px 0 -6px -4px; }

button { font: inherit; color: inherit; border: 0; padding: 0; background: none; cursor: pointer; }
.buttons { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 4px; }
.run .buttons { justify-content: flex-end; }
.action {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  min-height: 40px;
  padding: 0 16px;
  border-radius: var(--ha-border-radius-pill, 20px);
  font-weight: var(--medium);
  text-decoration: none;
  color: var(--ha-color-on-primary-normal);
  background: var(--ha-color-fill-primary-normal-resting);
}
.action ha-icon { margin-inline-start: -4px; }
.action:hover { background: var(--ha-color-fill-primary-normal-hover); }
.notice .action:not(:hover) { background: var(--surface); }
.action.wordless span { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.action.wordless { position: relative; padding: 0 10px 0 14px; }
.action.bare:not(:hover) { background: none; }
.action.loud { color: var(--ha-color-on-primary-loud); background: var(--ha-color-fill-primary-loud-resting); }
.action.loud:hover { background: var(--ha-color-fill-primary-loud-hover); }
.action.danger { color: var(--ha-color-on-danger-normal); background: var(--ha-color-fill-danger-normal-resting); }
.action.danger:hover { background: var(--ha-color-fill-danger-normal-hover); }
.action[aria-disabled] { opacity: 0.5; cursor: progress; }
.switch { display: flex; flex: none; flex-wrap: wrap; max-width: 100%; padding: 2px; border-radius: 16px; background: var(--track); }
.switch button { min-height: 26px; padding: 0 12px; border-radius: 14px; font-size: var(--small); color: var(--faint); }
section > .switch button { flex: 1 1 auto; padding: 0 4px; }
.switch [aria-pressed="true"] { color: var(--ink); font-weight: var(--medium); background: var(--surface); }

@container (max-width: 380px) {
  .tabs { padding: 0 6px; font-size: calc(var(--small) + 1px); }
  .tabs button { padding: 0 3px; }
}
@container (max-width: 340px) {
  .hero { gap: 12px; }
  .figure { font-size: calc(44px * var(--ha-font-size-scale, 1)); }
}
@container (min-width: 720px) {
  .parts:has(.detail) { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); column-gap: 32px; }
  .tabs { margin: 0; padding: 0; }
  .packs { border: 0; }
  .reports { grid-column: 1 / -1; }
  .plot.measurements { --height: 220px; }
}
@media (forced-colors: active) {
  .ruler, .meter, .plot, .legend { forced-color-adjust: none; }
  .tabs [aria-selected="false"] { border-color: Canvas; }
  .action, .notice, .switch [aria-pressed="true"] { border: 1px solid; }
}
${PLOT_STYLES}`;
