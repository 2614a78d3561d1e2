import { type Content, html, Markup } from "./markup";

const STYLE = new Markup(`
:root { color-scheme: light dark; --ink: #1c2128; --soft: #59636e; --page: #fff; --panel: #f5f7f9; --line: #d5dbe1;
  --changed: #2563c9; --left: #c76a00; --failed: #c62f3b; --good: #1a7f37; --added: #dcf7e3; --removed: #ffe7e5; }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e9ef; --soft: #98a2ad; --page: #11151b; --panel: #1a2029;
  --line: #353e4a; --changed: #6ba3ff; --left: #f0a23c; --failed: #ff7b84; --good: #57c46e; --added: #17361f; --removed: #44191d; } }
* { box-sizing: border-box; }
body { max-width: 74rem; margin: 0 auto; padding: 2rem 1rem 4rem; color: var(--ink); background: var(--page);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; } h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; } a { color: var(--changed); }
code, pre { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 0; overflow-x: auto; overflow-wrap: normal; tab-size: 4; }
.soft { color: var(--soft); } .failed, .blocks { color: var(--failed); } .behaviour { color: var(--left); }
.good { color: var(--good); } .alert { padding: .6rem 1rem; border-left: 4px solid var(--left); background: var(--panel); }
.wide { overflow-x: auto; } .wide tbody th { min-width: 12rem; } .wide small { display: block; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: .75rem; margin: 1.25rem 0; }
.figures div { padding: .7rem 1rem; border-radius: 6px; background: var(--panel); color: var(--soft); }
.figures b { display: block; font-size: 1.6rem; color: var(--ink); }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .3rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
thead th { color: var(--soft); font-weight: 500; overflow-wrap: normal; } tbody th { font-weight: 400; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.count { text-align: right; } .chart tbody th, .word { white-space: nowrap; } .chart td:last-child { width: 60%; vertical-align: middle; }
.bars { display: flex; gap: 2px; } .bars i { height: .9rem; min-width: 2px; border-radius: 2px; }
.key { display: inline-block; width: .7rem; height: .7rem; margin-right: .35rem; border-radius: 2px; }
i.changed { background: var(--changed); } i.left { background: var(--left); }
details { margin: .4rem 0; border: 1px solid var(--line); border-radius: 6px; overflow: hidden; }
summary { padding: .45rem .8rem; background: var(--panel); cursor: pointer; }
details ul { margin: 0; padding: .3rem .8rem; list-style: none; } details li { padding: .3rem 0; }
details section { padding: 0 1rem 1rem; }
.diff code { display: block; width: max-content; min-width: 100%; } .diff code > * { display: block; padding: 0 .8rem; text-decoration: none; }
ins { background: var(--added); } del { background: var(--removed); }
`);

/** A page that needs no other file and runs no script. */
export function page(title: string, body: Content): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        <style>
          ${STYLE}
        </style>
      </head>
      <body>
        <h1>${title}</h1>
        ${body}
      </body>
    </html> `.text;
}
