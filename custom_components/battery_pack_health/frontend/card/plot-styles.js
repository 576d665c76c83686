// The look of the charts. Each series differs in shape or dash as well as in colour.

export const PLOT_STYLES = `
.plot { direction: ltr; padding: 6px 0 20px calc(var(--axis) + 6px); font-size: calc(var(--small) - 1px); }
.field { position: relative; height: var(--height, 156px); border-radius: 2px; touch-action: pan-y; user-select: none; -webkit-tap-highlight-color: transparent; }
.field > * { position: absolute; pointer-events: none; }
.field svg { width: 100%; height: 100%; }
.field .x, .field .y { color: var(--faint); white-space: nowrap; font-variant-numeric: tabular-nums; }
.field .x { translate: -50% 20px; }
.field .y { translate: calc(-100% - 6px) 50%; }
.field .beyond { translate: 6px 50%; color: var(--faint); }
.field .note { translate: 6px calc(100% + 2px); color: var(--faint); }

polyline { fill: none; stroke-width: 1px; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
polyline.grid { stroke: var(--divider-color); opacity: 0.6; }
polyline.level { stroke: var(--error-color); opacity: 0.7; }
polyline.standard { stroke: var(--faint); stroke-width: 1.5px; stroke-dasharray: 0.1 4; stroke-linecap: round; }
polyline.promised { stroke: var(--promise); stroke-width: 1.5px; stroke-dasharray: 9 3 2 3; }
polyline.estimate { stroke: var(--accent); stroke-width: 2px; }
polyline.forecast { stroke: var(--accent); stroke-width: 2px; stroke-dasharray: 5 4; }
polygon.spent { fill: var(--error-color); opacity: 0.06; }
polygon.band { fill: var(--accent); opacity: 0.18; }
polygon.ahead { opacity: 0.1; }

.mark, .cursor { --size: 6px; width: var(--size); height: var(--size); border-radius: 50%; }
.field .mark, .cursor { translate: -50% 50%; }
.mark.accepted { background: color-mix(in srgb, var(--accent) 65%, var(--ink)); }
.crowded .mark.accepted { --size: 4px; opacity: 0.3; }
.mark.head { --size: 8px; background: var(--accent); }
.mark.rejected {
  --size: 10px;
  --stroke: linear-gradient(var(--cross), var(--cross)) center no-repeat;
  --cross: color-mix(in srgb, var(--warning-color) 80%, var(--ink));
  background: var(--stroke), var(--stroke);
  background-size: 100% 2px, 2px 100%;
  rotate: 45deg;
}
.cursor { --size: 14px; border: 2px solid var(--ink); }

.tooltip {
  z-index: 2;
  display: grid;
  width: max-content;
  max-width: min(260px, 100%);
  padding: 8px 10px;
  border: 1px solid var(--divider-color);
  border-radius: var(--ha-border-radius-md, 8px);
  font-size: var(--small);
  background: var(--card-background-color);
  box-shadow: 0 2px 10px rgb(0 0 0 / 18%);
}
.tooltip b { font-size: calc(var(--small) + 2px); }
.tooltip b + span { color: var(--faint); }
.tooltip.above { translate: var(--shift) -14px; }
.tooltip.below { translate: var(--shift) calc(100% + 14px); }

.legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 2px 12px; list-style: none; font-size: calc(var(--small) - 1px); color: var(--faint); }
.legend li { display: flex; align-items: center; gap: 5px; }
.key { width: 14px; border-top: 2px solid var(--accent); }
.key.forecast { border-top-style: dashed; }
.key.promised { border-top: 2px dashed var(--promise); }
.key.standard { border-top: 2px dotted var(--faint); }

.plot.climate, .plot.histogram { --height: 120px; }
.climate .field { background: color-mix(in srgb, var(--ink) 3%, transparent); }
.tile { width: 10%; border: 1px solid transparent; border-radius: 3px; background: var(--accent) padding-box; }
.bar { translate: -50%; border-radius: 3px 3px 0 0; background: color-mix(in srgb, var(--accent) 70%, var(--surface)); }
.plot.curve { --height: 110px; }
.plot.by-cell { --height: 72px; padding-top: 10px; }
.by-cell svg, .by-cell .cursor { display: none; }
.cell { display: flex; align-items: flex-end; height: 100%; max-width: 32px; translate: -50%; border-radius: 4px; background: var(--track); }
.cell i { flex: 1; border-radius: inherit; background: color-mix(in srgb, var(--accent) 55%, var(--surface)); }
.cell i.vague { opacity: 0.45; }
.cell.marked i { background: var(--tone); }
.packed .cell { border-radius: 0; background: none; }
.packed .cell.marked { min-width: 4px; z-index: 1; }
.cell ha-icon { position: absolute; left: 50%; top: -20px; translate: -50%; --mdc-icon-size: 24px; color: var(--tone, var(--faint)); }
.field .x.marked { color: var(--ink); font-weight: 700; }
`;
