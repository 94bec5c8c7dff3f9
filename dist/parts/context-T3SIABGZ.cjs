'use strict';
var D=require("./chunk-FD3LNM42.cjs"),he=require("./chunk-74MSA7W2.cjs"),w=require("./chunk-U4ZCRT7Y.cjs"),It=require("./chunk-EOTAIWBC.cjs"),N=require("./chunk-CU7HEQ3U.cjs"),A=require("./chunk-AGX2U4HG.cjs"),Et=require("./chunk-YUFLGVAQ.cjs"),Rt=require("./chunk-IZBVBNHD.cjs"),fe=require("./chunk-Q7CEFNM5.cjs"),Ut=require("./chunk-E6L6UFVL.cjs"),Gt=require("./chunk-K7DSRXT6.cjs"),T=require("./chunk-YUCITFKC.cjs"),Jt=require("./chunk-RHXETMUG.cjs"),_t=require("./chunk-4TYI3LBC.cjs"),Dt=require("./chunk-Q3CZQOHG.cjs"),
Ht=require("./chunk-AXZBMC2R.cjs"),ge=require("./chunk-SF4ND72G.cjs"),be=require("./chunk-KG6SMWMD.cjs"),g=require("./chunk-M4SQTZ6J.cjs"),we=require("./chunk-62YF643W.cjs"),Kt=require("./chunk-EG4GAY77.cjs"),Pt=require("./chunk-ZAFA5F6B.cjs"),Qt=require("./chunk-MBLEMDWJ.cjs"),Vt=require("./chunk-BOR5K63O.cjs"),Xt=require("./chunk-AQSEO2F6.cjs"),Yt=require("./chunk-IBEFCNTZ.cjs"),b=require("./chunk-Z2I2Q7FA.cjs"),Zt=require("./chunk-7KGQLCO5.cjs"),er=require("./chunk-NKFONCGE.cjs"),tr=require("./chunk-NQD4ATBF.cjs"),
rr=require("./chunk-OAUHNB7H.cjs"),or=require("./chunk-CSNQ42JS.cjs"),ir=require("./chunk-NXYRRCL3.cjs"),ar=require("./chunk-GMOZPLQM.cjs"),nr=require("./chunk-GCAEUOBS.cjs"),sr=require("./chunk-GK6WYLGL.cjs"),lr=require("./chunk-5UYWJHCK.cjs"),dr=require("./chunk-LRA7P5FI.cjs"),mr=require("./chunk-JWCRQDYU.cjs"),pr=require("./chunk-DRRGQQ7F.cjs"),cr=require("./chunk-CQANJNMV.cjs"),ur=require("./chunk-COOKZU3E.cjs"),hr=require("./chunk-DGSO4HNY.cjs"),fr=require("./chunk-AV5O3EPD.cjs"),gr=require("./chunk-IQUC3VJ7.cjs"),
br=require("./chunk-PSEMAMMY.cjs"),wr=require("./chunk-7DL5WXBB.cjs"),yr=require("./chunk-JF35FG6D.cjs"),vr=require("./chunk-TN3WMJEJ.cjs"),kr=require("./chunk-P4QUHYU5.cjs"),$r=require("./chunk-FNKRBKAV.cjs"),xr=require("./chunk-JKPKBWOJ.cjs"),jr=require("./chunk-BAFV3DFT.cjs"),H=require("./chunk-XDCOVPEP.cjs"),Sr=require("./chunk-VWC5P5ZA.cjs"),ye=require("./chunk-EAMYLQW4.cjs"),Ar=require("./chunk-J42N74DG.cjs"),Mr=require("./chunk-TBL2SFDB.cjs"),Or=require("./chunk-PVCNDEFY.cjs"),Cr=require("./chunk-X33SDGZ4.cjs"),
zr=require("./chunk-ZNV42BC5.cjs"),Nr=require("./chunk-UOVA2DGO.cjs"),Fr=require("./chunk-Z5BK626F.cjs"),ve=require("./chunk-TJZC5AE7.cjs"),Lr=require("./chunk-JT6PJZAM.cjs"),Wr=require("./chunk-H4T2HNEY.cjs"),Br=require("./chunk-36M2UYOA.cjs"),Tr=require("./chunk-S44OPVP4.cjs"),qr=require("./chunk-MQPCLEW6.cjs"),Ir=require("./chunk-RAHUEIXB.cjs"),ke=require("./chunk-RRIEAWQQ.cjs"),Er=require("./chunk-YMYYRI4N.cjs"),Rr=require("./chunk-34ABRW74.cjs"),q=require("./chunk-KEYYEXHU.cjs"),Ur=require("./chunk-HPRZAAOA.cjs"),
Gr=require("./chunk-ZMTCPFRQ.cjs"),Jr=require("./chunk-IP2UOP7Q.cjs"),_r=require("./chunk-3BP7RFXY.cjs"),$=require("./chunk-C7AEC6LS.cjs"),Dr=require("./chunk-DPEJHIJB.cjs"),$e=require("./chunk-QD5ACRLA.cjs"),k=require("./chunk-JV6VGZR7.cjs"),K=require("./chunk-XR6PW5GQ.cjs"),Hr=require("./chunk-BKT3DS5W.cjs"),Kr=require("./chunk-Q4OYIYSR.cjs"),Pr=require("./chunk-EDUKWK5M.cjs"),Qr=require("./chunk-5JXCOKOX.cjs"),Vr=require("./chunk-7KHLTDW2.cjs"),xe=require("./chunk-H7MQ2MJH.cjs"),P=require("./chunk-E4W2HMIV.cjs"),
Xr=require("./chunk-RICEBBWX.cjs"),C=require("./chunk-ZL4CSCZX.cjs"),u=require("./chunk-7JLDZACG.cjs"),x=require("./chunk-4X5YFP6G.cjs"),Yr=require("./chunk-UNAGMVG6.cjs"),Zr=require("./chunk-74VEGHDN.cjs"),je=require("node:os"),z=require("node:path"),Se=require("node:path"),I=require("node:path"),Ae=require("node:path"),Me=require("node:path"),Oe=require("node:path"),Ce=require("node:path"),ze=require("node:crypto");function Fe(e,t){let r=e.includes("<!--")&&!(0,$e.d)(e)?(0,ve.c)(e,t).blocks:[],
o="",i=t;for(let{kind:n,span:a}of r){let l=e.slice(a.start,a.end);if(n!=="html"||!l.trimStart().startsWith("<!--"))continue;let s=l.indexOf("-->");s!==-1&&(o+=e.slice(i,a.start),i=a.start+s+3)}return(o+e.slice(i)).trim()}var Le=class{place;sources;predicted;#e;#t=new $.b;constructor(e){this.place=e,this.sources=(0,A.j)(e.folder,e,e.reading),this.predicted=(0,N.c)(this.sources),this.#e=new Map(this.predicted.map(t=>[t.path,t]))}describe(e){let{kind:t,name:r,importedAt:o}=e,i=o&&e.loads!=="never"?
`${this.shown(o.path)} imports it`:e.reason;return{kind:t,source:this.#r(e),path:this.shown(e.path),name:r,reason:i}}contentOf({kind:e,name:t,path:r}){let o=this.#t.text(r);if(!o)return{body:""};if(r===this.sources.autoMemory?.path)return{body:(0,A.h)(o.text).trim()};if(e==="import"&&!r.endsWith(".md"))return{body:o.text.trim()};let{fields:i,bodyStart:n}=(0,ke.a)(o),a=t!==void 0?o.text.slice(n).trim():Fe(o.text,n);return{fields:i,body:a}}shown(e){let{folder:t,home:r}=this.place,o=this.sources.projects[0]?.
root??t;return(0,u.c)(o,e)?(0,u.a)(t,e):(0,u.c)(r,e)?`~/${(0,u.a)(r,e)}`:e.replaceAll("\\","/")}originOf(e){let t=e.importedAt&&this.#e.get(e.importedAt.path);return t?this.originOf(t):e}#r(e){let{path:t,plugin:r}=this.originOf(e);if(r!==void 0)return"plugin";if((0,u.c)(this.place.managedFolder,t))return"managed";let o=(0,u.c)(this.place.folder,t),i=(0,u.c)(this.place.userFolder,this.place.folder);return(0,u.c)(this.place.userFolder,t)&&!(o&&i)?"user":o?(0,Ae.basename)(t)==="CLAUDE.local.md"?"lo\
cal":"project":"parent"}};function L(e){return{lines:e===""?0:e.split(`
`).length,tokens:(0,D.a)(e)}}function y(e){return{lines:e.reduce((t,{lines:r})=>t+r,0),tokens:e.reduce((t,{tokens:r})=>t+r,0)}}var We=/\.(md|mdx|markdown|txt|rst|json|ya?ml|toml|csv|xml|html)$/i;function Be({predicted:e}){let t=new Set;return e.filter(({name:r,kind:o,loads:i})=>r!==void 0&&o!=="plugin"&&i!=="never").filter(r=>r.loads!=="contested"||!t.has((0,N.a)(r))&&t.add((0,N.a)(r)))}function Te(e,t){let r={...t.describe(e),...L(t.contentOf(e).body)};if(e.kind==="output-style"&&Ee(e,t))return{
...r,layer:"always",reason:"it is the output style in use"};let o=e.loads==="contested"?e.reason:Ie(e);return{...r,layer:"on-invocation",reason:o}}function qe(e,t){if((0,I.basename)(e.path)!==ye.e)return[];let r=(0,I.dirname)(e.path),o=new $.b(r),{source:i}=t.describe(e),n=`Claude may read it while it uses ${e.name??"the skill"}`;return o.filesUnder(r).filter(({path:a,name:l})=>a!==e.path&&We.test(l)).flatMap(({path:a})=>o.peek(a)??[]).map(({path:a,text:l})=>({kind:"reference",source:i,path:t.shown(
a),reason:n,layer:"reference",...L(l.trim())}))}function Ie({kind:e,listed:t}){return e==="agent"?"it is sent to the agent, in the agent's own context":e==="output-style"?"it waits to be chosen":t?"it waits to be invoked":"it waits for you to invoke it"}function Ee(e,t){let{settings:r}=t.sources,o=r.flatMap(n=>(0,q.g)(n,"outputStyle")?.value??[]).at(-1),i=(0,b.h)((0,q.f)(t.contentOf(e).fields,"force-for-plugin"));return o===e.name||i&&e.plugin!==void 0}var Re=["memory","rule","import"];function Ue(e){
let t=e.predicted.filter(({kind:o})=>Re.includes(o)),r=t.filter(({loads:o})=>o==="by-path").sort((o,i)=>X(o,e)-X(i,e));return[...t.filter(({loads:o})=>o==="at-start"),...r].map(o=>({...e.describe(o),...V(o,e),...L(e.contentOf(o).body),importedBy:o.importedAt&&e.shown(o.importedAt.path)}))}function V(e,t){let{reading:r}=t.place;return e.loads!=="by-path"?{layer:"always"}:{layer:"by-path",triggered:r===void 0?void 0:(0,A.f)(e,r)}}function X(e,t){let{source:r}=t.describe(e);return r==="managed"||r===
"user"?0:(0,Me.basename)(t.originOf(e).path)==="AGENTS.md"?3:e.trigger&&!(0,u.c)(e.trigger.folder,t.place.folder)?1:2}function Ge(e,t){let r=e.filter(({listed:s})=>s).map(s=>Je(s,t)),o=r.filter(({item:s})=>s.loads==="by-path"),i=r.filter(({item:s})=>s.loads!=="by-path"),n=i.filter(({item:s})=>s.kind==="agent"),a=i.filter(({item:s})=>s.kind!=="agent"),l=Math.max(0,(0,b.w)(t.sources.settings)-b.v);return{items:[...n,..._e(a,l),...o].map(({item:s,text:d,reason:h})=>({...t.describe(s),reason:h,...V(
s,t),...L(d),listing:s.kind==="agent"?"agents":"skills"})),listings:[{...Z("skills",a),budget:l},Z("agents",n)]}}function Je(e,t){let{name:r="",description:o=""}=e;if(e.isNameOnly)return Y(e,"skillOverrides lists it by name only");let{fields:i,body:n}=t.contentOf(e),a=e.kind==="agent"&&i?(0,b.y)(r,i):(0,b.x)(r,o,n);return{item:e,text:a,reason:e.loads==="by-path"?e.reason:"its description is listed"}}function Y(e,t){return{item:e,text:`- ${e.name??""}`,reason:t}}function _e(e,t){let r=ee(e).length-
t;return e.toReversed().map(o=>{if(r<=0)return o;let i=Y(o.item,"the listing is full: it, or another, loses its description");return r-=o.text.length-i.text.length,i}).reverse()}function Z(e,t){let r=ee(t);return{of:e,entries:t.length,characters:r.length,tokens:(0,D.a)(r)}}function ee(e){return e.map(({text:t})=>t).join(`
`)}var j=["always","by-path","on-invocation","reference"],De=5,He=100,Ke=100,Pe=1500,Qe=60;function Ve(e){let t=e.filter(({source:o})=>o!=="managed"&&o!=="plugin"),r=[...(0,P.a)(e,({source:o,name:i=""})=>o==="plugin"?i.split(":",1):[])].map(([o,i])=>({subject:o,tokens:y(i).tokens,advice:"If this project does not need the plugin, disable it here with /plugin."}));return[...t.flatMap(o=>Xe(o,e)??[]),...r].filter(({tokens:o})=>o>=He).sort((o,i)=>i.tokens-o.tokens).slice(0,De)}function Xe(e,t){let{kind:r,
path:o,tokens:i,importedBy:n}=e;if(e.listing)return{subject:o,tokens:i-Qe,advice:"Cut the description to two sentences: what it does, and when to use it."};if(r==="rule")return{subject:o,tokens:i,advice:'If it concerns only some files, name them in a "paths" field.'};if(n!==void 0&&(0,Oe.basename)(o)!=="AGENTS.md"){let l=`Unless every task needs it, drop the @ in ${n} and say when to read it.`;return{subject:o,tokens:te(e,t),advice:l}}if(r==="output-style")return;let a=`Cut it to ${Ke} short lin\
es: move procedures to skills, and what concerns some files to rules with "paths". \`claire memory optimize\` looks for them.`;return{subject:o,tokens:i-Pe,advice:a}}function te({path:e,tokens:t},r){return r.filter(({importedBy:o})=>o===e).reduce((o,i)=>o+te(i,r),t)}function Ye(e){let{projects:t,nested:r}=e.sources;return[...t,...r].flatMap(o=>[...o.unreadable.map(({path:i,fault:n,excess:a})=>({path:e.shown(i),reason:a??(n==="outside"?"it links out of the repository":"it cannot be read as text")})),
...Ze(o,e),...et(o,e)])}function Ze(e,t){return new H.a(e).files.flatMap(({file:r,excess:o})=>o?{path:t.shown(r.path),reason:`its imports were not followed: ${o}`}:[])}function et(e,t){return new H.a(e).files.flatMap(({file:r,imports:o})=>o.filter(({path:i})=>!i.startsWith("/")).filter(({target:i})=>i===void 0||e.disk.kind(i)==="outside").map(({path:i})=>({path:i,reason:`${t.shown(r.path)} imports it from outside: it loads if you approve that`})))}function tt(e,t){let r=new Le(e),o=Be(r),{items:i,
listings:n}=Ge(o,r),a=[...Ue(r),...i,...o.map(p=>Te(p,r)),...o.flatMap(p=>qe(p,r))],l=p=>a.filter(({layer:f})=>f===p),s={always:y(l("always")),"by-path":y(l("by-path")),"on-invocation":y(l("on-invocation")),reference:y(l("reference"))},d=y(a.filter(({triggered:p})=>p)),h=s.always.tokens+d.tokens;return{folder:(0,Se.basename)(e.folder),items:j.flatMap(l),totals:s,listings:n,neverLoaded:r.predicted.filter(({loads:p,kind:f,plugin:F})=>p==="never"&&(!F||f==="plugin")).map(p=>r.describe(p)),unmeasured:Ye(
r),savings:Ve(l("always")),for:e.reading===void 0?void 0:{path:r.shown(e.reading),...d},budget:t===void 0?void 0:{limit:t,tokens:h,exceeded:h>t}}}var S=class{constructor(e){this.source=e}source},rt=(0,K.d)([]);function m(e,...t){let r=e.map(o=>o.replace(/\n */g,`
`));return new S(r.map((o,i)=>o+re(t[i])).join(""))}function re(e){return e===void 0||e===!1?"":e instanceof S?e.source:Array.isArray(e)?e.map(re).join(""):typeof e=="number"?String(e):(0,x.a)(rt(e)).replace(/[&<>"']/g,t=>`&#${t.charCodeAt(0)};`)}var oe=160,ot=12;function it(e,t){return e.length===0?m`<p class="empty">The audit found nothing wrong.</p>`:m`${xe.j.map(r=>at(r,e,t))}`}function at(e,t,r){let o=t.filter(n=>n.severity===e);if(o.length===0)return;let i=e!=="suggestion"&&o.length<=ot;return m`<details class="${e}" ${i&&
"open"}>
    <summary>${(0,C.e)(o.length,e)}</summary>
    <ul class="rows">
      ${o.map(n=>nt(n,r))}
    </ul>
  </details>`}function nt({path:e,line:t,rule:r,message:o,excerpt:i},n){let a=i?.text.trim()??"",l=a.length>oe?`${a.slice(0,oe)}\u2026`:a;return m`<li>
    <div>
      <code>${(0,u.a)(n,e)}:${t}</code> <span class="badge">${r}</span>
      <p>${o}</p>
      ${l&&m`<samp>${l}</samp>`}
    </div>
  </li>`}function E(e,t){if(e.length===0)return[];if(t.height>t.width)return E(e,ae(t)).map(ae);let r=v(e),o=l=>{let s=e.slice(0,l),d=v(s);return s.map((h,p)=>({x:t.x,y:t.y+t.height*v(s.slice(0,p))/d,width:t.width*d/r,height:t.height*h/d}))},i=1;for(;i<e.length&&ie(o(i+1))<ie(o(i));)i++;let n=t.width*v(e.slice(0,i))/r,a={...t,x:t.x+n,width:t.width-n};return[...o(i),...E(e.slice(i),a)]}function ie(e){return Math.max(...e.flatMap(({width:t,height:r})=>[t/r,r/t]))}function ae({x:e,y:t,width:r,height:o}){
return{x:t,y:e,width:o,height:r}}function v(e){return e.reduce((t,r)=>t+r,0)}var W={always:{title:"Always on",when:"Sent with every request"},"by-path":{title:"By path",when:"When a matching file is read"},"on-invocation":{title:"On invocation",when:"When a skill or agent runs"},reference:{title:"References",when:"If Claude opens a file of a skill"}};function c(e){return e.toLocaleString("en-US")}function R({kind:e,listing:t}){return t?`${e} listing`:e}var st=12,lt=.008,B={wide:2.6,narrow:1};function dt(e){
return m`<section class="maps" aria-label="Tokens by layer">
    <div class="layers" role="radiogroup" aria-label="The layer that the map shows">
      ${j.map(t=>mt(t,e.totals[t].tokens))}
    </div>
    ${j.map(t=>ut(t,pt(e.items,t)))}
  </section>`}function mt(e,t){let{title:r,when:o}=W[e];return m`<label>
    <input type="radio" name="layer" value="${e}" ${e==="always"&&"checked"} />
    ${r}
    <strong>${c(t)} <small>tokens</small></strong>
    <small>${o}</small>
  </label>`}function pt(e,t){let r=e.filter(a=>a.layer===t&&a.tokens>0).map(a=>({label:a.name??a.path.split("/").slice(-2).join("/"),detail:`${a.path} (${R(a)})`,kind:a.kind,tokens:a.tokens})).sort(ne),o=v(r.map(({tokens:a})=>a))*lt,i=({tokens:a},l)=>l>=st&&a<o,n=[...(0,P.a)(r.filter(i),({kind:a})=>[a])].map(ct);return[...r.filter((a,l)=>!i(a,l)),...n].sort(ne)}function ct([e,t]){let r=(0,C.e)(t.length,`smaller ${e} file`);return{label:r,detail:r,kind:e,tokens:v(t.map(({tokens:o})=>o))}}function ne(e,t){
return t.tokens-e.tokens}function ut(e,t){if(t.length===0)return m`<figure id="${e}" class="empty">Nothing loads in this layer.</figure>`;let r=t.map(({tokens:d})=>d),o=se(r,B.wide),i=se(r,B.narrow),n=v(r),a=t.map(({label:d,detail:h,kind:p,tokens:f},F)=>{let Q=`${c(f)} \xB7 ${(100*f/n).toFixed(1)}%`,Ne=`--wide:${o[F]};--narrow:${i[F]}`;return m`<div class="tile ${p}" style="${Ne}" title="${h}: ${Q}">
      <b>${d}</b><span>${Q}</span>
    </div>`}),l=[...new Set(t.map(({kind:d})=>d))],s=`${W[e].title}: area shows tokens. The table has the same figures.`;return m`<figure id="${e}">
    <div class="map" role="img" aria-label="${s}">${a}</div>
    <figcaption>${l.map(d=>m`<span class="key ${d}">${d}</span>`)}</figcaption>
  </figure>`}function se(e,t){return E(e,{x:0,y:0,width:t,height:1}).map(({x:r,y:o,width:i,height:n})=>[o,1-(r+i)/t,1-o-n,r/t].map(a=>`${(100*a).toFixed(2)}%`).join(" "))}var ht=`
:root {
  color-scheme: light dark;
  --page: #f6f5f1; --card: #fff; --ink: #1d2025; --muted: #5c626c; --line: #e1dfd8;
  --accent: #3d4fc4; --good: #17703f; --error: #b8281f; --warning: #8a5a00;
  --tint: 70% 84%;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #131519; --card: #1c1f25; --ink: #eceef2; --muted: #a2a9b5; --line: #31353e;
    --accent: #9dabff; --good: #6fd39a; --error: #ff9188; --warning: #eebb5c;
    --tint: 36% 29%;
  }
}
.memory { --hue: 228 } .import { --hue: 198 } .rule { --hue: 158 } .skill { --hue: 36 }
.command { --hue: 8 } .agent { --hue: 278 } .output-style { --hue: 325 } .plugin { --hue: 85 }
.reference { --hue: 180 }
.error { --tone: var(--error) } .warning { --tone: var(--warning) }
.suggestion { --tone: var(--muted) } .within { --tone: var(--accent) }
`,ft=`
* { box-sizing: border-box; margin: 0 }
body {
  max-width: 72rem; margin: auto; padding: 2.25rem clamp(0.75rem, 4vw, 2.5rem) 4rem;
  background: var(--page); color: var(--ink); font: 0.94rem/1.5 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
h1 { font-size: 2rem; line-height: 1.25; letter-spacing: -0.02em }
h2 { margin: 2.25rem 0 0.75rem; font-size: 1.15rem }
header p, small, figcaption, .empty { color: var(--muted); font-weight: 400 }
header .product { color: var(--accent); font-weight: 600 }
small, figcaption { font-size: 0.8rem }
code, samp { font: 0.84rem/1.5 ui-monospace, Menlo, Consolas, monospace }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
.layers label, .gauges > *, .rows, .scroller, .empty {
  background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem;
}
.empty { padding: 2rem; text-align: center }
.badge {
  padding: 0.1rem 0.5rem; border: 1px solid var(--line); border-radius: 1rem;
  color: var(--tone, var(--accent)); font-size: 0.75rem; white-space: nowrap;
}
.key::before {
  content: ''; display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.45em;
  border-radius: 0.2em; background: hsl(var(--hue) var(--tint)); box-shadow: 0 0 0 1px #8886;
}
.gauges { display: flex; flex-wrap: wrap; gap: 0.75rem; margin-top: 1rem }
.gauges > * { flex: 1 1 18rem; padding: 0.7rem 1rem }
.gauges b { margin-right: 0.5rem }
progress {
  display: block; width: 100%; height: 0.4rem; margin: 0.4rem 0 0.2rem; overflow: hidden;
  appearance: none; border: 0; border-radius: 1rem; background: var(--line);
}
::-webkit-progress-bar { background: var(--line) }
::-webkit-progress-value { background: var(--tone) }
::-moz-progress-bar { background: var(--tone) }
.rows { padding: 0 }
.rows li { display: flex; gap: 1rem; padding: 0.7rem 1rem }
.rows li + li { border-top: 1px solid var(--line) }
.rows div { flex: 1 }
.saved { color: var(--good); white-space: nowrap }
summary { padding: 0.5rem 0; color: var(--tone); font-weight: 600; cursor: pointer }
samp { display: block; margin-top: 0.4rem; padding: 0.3rem 0.6rem; background: var(--page) }
`,gt=`
.layers { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.75rem; margin: 1.5rem 0 1rem }
.layers label { padding: 0.8rem 1rem; font-weight: 600; cursor: pointer }
.layers label:has(:checked) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent) }
.layers input { float: right; margin-top: 0.3rem; accent-color: var(--accent) }
.layers strong { display: block; font-size: 1.65rem; line-height: 1.3 }
.layers small { display: inline-block }
${j.map(e=>`.maps:has([value="${e}"]:not(:checked)) #${e}`).join(`,
`)} {
  display: none;
}
.map { position: relative; aspect-ratio: ${B.wide}; margin: -2px }
.tile {
  position: absolute; inset: var(--wide); overflow: hidden; container-type: size;
  border: 2px solid var(--page); border-radius: 0.5rem; background: hsl(var(--hue) var(--tint));
  font-size: 0.8rem; print-color-adjust: exact;
}
.tile:hover { border-color: var(--ink) }
.tile > * { display: block; padding: 0 0.5rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.tile b { padding-top: 0.3rem; font-weight: 600 }
@container (height < 2.8rem) { .tile span { display: none } }
@container (width < 3.2rem) or (height < 1.6rem) { .tile > * { display: none } }
figcaption { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; margin-top: 0.6rem }
`,bt=`
.scroller { max-height: 40rem; overflow: auto }
table { width: 100%; border-spacing: 0 }
th, td { padding: 0.5rem 0.75rem; text-align: left; vertical-align: baseline }
td, thead th { white-space: nowrap }
thead th { position: sticky; top: 0; background: var(--card); border-bottom: 1px solid var(--line) }
tbody tr + tr > * { border-top: 1px solid var(--line) }
tbody tr:hover { background: var(--page) }
tbody th { width: 100%; font-weight: 400 }
tbody th small { display: block }
.number { text-align: right }
button { padding: 0.2rem 0; border: 0; background: none; color: var(--muted); font: inherit; cursor: pointer }
button::after { content: ' \u2195' / '' }
[aria-sort] button { color: var(--accent) }
[aria-sort='ascending'] button::after { content: ' \u2191' / '' }
[aria-sort='descending'] button::after { content: ' \u2193' / '' }
`,wt=`
@media (max-width: 48rem) {
  .layers { grid-template-columns: 1fr 1fr }
  .layers label { padding: 0.6rem 0.7rem; font-size: 0.85rem }
  .layers strong { font-size: 1.1rem }
  .map { aspect-ratio: ${B.narrow} }
  .tile { inset: var(--narrow) }
  .rows li { flex-direction: column; gap: 0.25rem }
  .minor { display: none }
  th, td { padding: 0.5rem; font-size: 0.8rem }
}
`,yt="@media print { .scroller { max-height: none } }",vt=[ht,ft,gt,bt,wt,yt].join(""),le=`
const headers = [...document.querySelectorAll('thead th')];
const { compare } = new Intl.Collator('en', { numeric: true });
for (const [column, header] of headers.entries()) {
  header.querySelector('button').addEventListener('click', () => {
    const reversed = { ascending: 'descending', descending: 'ascending' };
    const order = reversed[header.getAttribute('aria-sort')] ?? header.dataset.first;
    for (const other of headers) other.removeAttribute('aria-sort');
    header.setAttribute('aria-sort', order);

    const body = document.querySelector('tbody');
    const key = (row) => row.cells[column].dataset.key;
    const sign = order === 'ascending' ? 1 : -1;
    const rows = [...body.rows].sort((a, b) => sign * compare(key(a), key(b)));
    body.replaceChildren();
    for (const row of rows) body.append(row);
  });
}
`;function kt(e){return m`<div class="scroller" role="region" aria-label="What loads" tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col" class="minor" aria-sort="ascending" data-first="ascending">
            <button aria-label="Order of loading">#</button>
          </th>
          <th scope="col" data-first="ascending"><button>File</button></th>
          <th scope="col" data-first="ascending"><button>Layer</button></th>
          <th scope="col" class="minor" data-first="ascending"><button>Kind</button></th>
          <th scope="col" class="minor" data-first="ascending"><button>Source</button></th>
          <th scope="col" class="minor number" data-first="descending"><button>Lines</button></th>
          <th scope="col" class="number" data-first="descending"><button>Tokens</button></th>
        </tr>
      </thead>
      <tbody>
        ${e.map($t)}
      </tbody>
    </table>
  </div>`}function $t(e,t){let{path:r,reason:o,triggered:i,layer:n,kind:a,source:l,lines:s,tokens:d}=e;return m`<tr>
    <td class="minor" data-key="${t}"><small>${t+1}</small></td>
    <th scope="row" data-key="${r}">
      <code>${r}</code> ${i&&m`<span class="badge">triggered</span>`}
      <small>${o}</small>
    </th>
    <td data-key="${j.indexOf(n)}">${W[n].title}</td>
    <td class="minor" data-key="${R(e)}">
      <span class="key ${a}">${R(e)}</span>
    </td>
    <td class="minor" data-key="${l}">${l}</td>
    <td class="minor number" data-key="${s}">${c(s)}</td>
    <td class="number" data-key="${d}">${c(d)}</td>
  </tr>`}var de='<meta name="generator" content="claire context" />';function xt(e){return e.startsWith("<!doctype html>")&&e.includes(de)}function jt(e,t,r){let{folder:o,items:i,savings:n,neverLoaded:a,unmeasured:l=[]}=e;return`${m`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${St()}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        ${new S(de)}
        <title>${o}: what Claude Code loads</title>
        ${new S(`<style>${vt}</style>`)}
      </head>
      <body>
        <header>
          <p class="product">claire context</p>
          <h1>${o}</h1>
          <p>What Claude Code loads here, and when. Tokens are estimates.</p>
        </header>
        <main>
          ${dt(e)} ${At(e)}
          ${n.length>0&&M("Biggest savings",U(n.map(Mt)))}
          ${i.length>0&&M(`What loads: ${(0,C.e)(i.length,"item")}`,kt(i))}
          ${a.length>0&&M("Never loads",U(a.map(pe)))}
          ${l.length>0&&M("Not measured",U(l.map(pe)))}
          ${M("Audit",it(t,r))}
        </main>
        ${new S(`<script>${le}</script>`)}
      </body>
    </html>`.source}
`}function St(){let e=(0,ze.createHash)("sha256").update(le).digest("base64");return new S(`default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${e}'`)}function At({budget:e,listings:t,for:r}){return m`<div class="gauges">
    ${e&&me("Budget",e.tokens,e.limit,"tokens")}
    ${t.map(({of:o,entries:i,characters:n,budget:a})=>a&&i?me(`Listing of ${o}`,n,a,"characters"):void 0)}
    ${r&&m`<p>Reading <code>${r.path}</code> adds ${c(r.tokens)} tokens.</p>`}
  </div>`}function me(e,t,r,o){let i=t>r;return m`<label class="${i?"error":"within"}">
    <b>${e}${i&&": exceeded"}</b>
    <small>${c(t)} of ${c(r)} ${o}</small>
    <progress value="${t}" max="${r}"></progress>
  </label>`}function M(e,t){return m`<section>
    <h2>${e}</h2>
    ${t}
  </section>`}function U(e){return m`<ul class="rows">
    ${e}
  </ul>`}function Mt({subject:e,tokens:t,advice:r}){return m`<li>
    <div><code>${e}</code><p>${r}</p></div>
    <b class="saved">\u2212${c(t)} <small>tokens</small></b>
  </li>`}function pe({path:e,reason:t}){return m`<li><div><code>${e}</code><p>${t}</p></div></li>`}function Ot(e,t,{folder:r,userFolder:o}){if(e==="")throw new k.a("--html takes the name of a file, such as context.html.");let i=(0,Ce.resolve)(e),n=(0,w.c)(i);if(n?.text.trim()&&!xt(n.text))throw new w.a({path:i},"claire did not write this file. Name another, or delete it.");let{findings:a,failures:l}=(0,fe.a)({targets:[r],userFolder:o,wholeSetups:!0});l.map(T.i).forEach(g.f);let s=(0,w.d)(i,n,jt(
t,a,r));try{s&&(0,w.e)(s)}catch(d){throw new w.a({path:i},`It could not be written: ${(0,g.h)(d)}`)}(0,g.f)(`Wrote ${(0,T.g)(i)}.`)}function Ct(e){let t=(0,K.d)([]),r=JSON.stringify(e,(o,i)=>typeof i=="string"?t(i):i);return JSON.parse(r)}var O=8;function G(e,t){let r=({layer:s,listing:d,triggered:h})=>t||h===!0||s==="always"&&!d,o=e.filter(s=>!r(s)).sort((s,d)=>d.tokens-s.tokens),i=new Set(o.length>O+1?o.slice(O):[]),n=new Map,a=e.filter(s=>!i.has(s)).map(s=>{let d=(n.get(s.importedBy??"")??-1)+
1;return n.set(s.path,d),[...ce(s),s.source,zt(s,d),s.reason]}),l=[...ce(y([...i])),"",`${i.size} more`,"--all lists them"];return i.size>0?[...a,l]:a}function ce({tokens:e,lines:t}){return[c(e).padStart(7),c(t).padStart(6)]}function zt({kind:e,name:t,path:r},o){return t!==void 0?`${e} ${t}`:o===0?r:`${"  ".repeat(o-1)}\u2514 ${r}`}var J=[" tokens"," lines","from","what","why"];function Nt(e,{colour:t,all:r}){let o=(0,ge.a)(t),i=(l,s,d=[])=>{let h=(0,x.d)([...d,...s].map(p=>p.map(x.a)));return s.
length===0?[]:[o("bold",(0,x.a)(l)),...h,""]},n=j.flatMap(l=>{let s=e.items.filter(f=>f.layer===l),d=`${W[l].title}: ${_(e.totals[l].tokens)}`;if(l!=="by-path"||!e.for)return i(d,G(s,r),[J]);let h=s.filter(({triggered:f})=>f),p=s.filter(({triggered:f})=>!f);return[...i(`After reading ${e.for.path}`,G(h,r),[J]),...i("By path, for other files",G(p,r),[J])]}),a=e.savings.flatMap(l=>[[c(l.tokens).padStart(7),l.subject],["",l.advice]]);return[...n,...i("Listings",e.listings.filter(({entries:l})=>l>0).
map(Ft)),...i("On disk, never loaded",ue(e.neverLoaded,r)),...i("Not measured",ue(e.unmeasured??[],r)),...i("Biggest savings, in tokens",a),...Lt(e).map(x.a),""].join(`
`)}function _(e){return`about ${c(e)} ${e===1?"token":"tokens"}`}function Ft({of:e,entries:t,characters:r,budget:o}){let i=`${(0,C.e)(t,e.slice(0,-1))}, ${c(r)} characters`;if(o===void 0)return[i];let n=r>o?": some are listed by name only":"";return[`${i} of the ${c(o)} that there is room for${n}`]}function ue(e,t){let r=e.map(({path:o,reason:i})=>[o,i]);return t||r.length<=O+1?r:[...r.slice(0,O),[`${r.length-O} more`,"--all lists them"]]}function Lt({totals:e,for:t,budget:r,unmeasured:o=[]}){let{
always:i}=e,n=o.length>0?'What this setup adds to a conversation is unknown: see "Not measured".':"No instructions, skills or agents are added to a conversation that starts here.",a=[i.tokens===0?n:`This set-up adds ${_(i.tokens)} to every request (an estimate).`];if(t&&a.push(`Reading ${t.path} adds ${t.tokens===0?"nothing":_(t.tokens)}.`),r){let l=c(Math.abs(r.limit-r.tokens)),s=r.exceeded?"over":"under";a.push(`That is ${l} ${s} the budget of ${c(r.limit)}.`)}return a}var Wt={name:"context",operands:"",
maxOperands:0,summary:"Shows what Claude Code loads, in order, and roughly how many tokens it costs.",progress:"Measuring what loads",flags:{cwd:{type:"string",alias:"dir",value:"folder",help:"The folder in which Claude Code starts."},for:{type:"string",value:"file",help:"Show what reading this file adds. Its path counts from that folder."},budget:{type:"string",value:"tokens",help:"Fail if more than this is always on, counting what --for adds."},all:{type:"boolean",help:"List every item, and no\
t only the largest of a long list."},html:{type:"string",value:"file",help:"Also write a page with a map and the audit's findings."},format:be.a},examples:["claire context","claire context --cwd packages/api --for src/routes.ts","claire context --html context.html","claire context --budget 4000 --format json"],run(e,t){let r=t.budget===void 0?void 0:Bt(t.budget),o=t.cwd??".",i=Tt(o),n={folder:i,reading:t.for===void 0?void 0:qt(i,(0,z.resolve)(o),t.for),home:(0,je.homedir)(),userFolder:(0,we.a)(),
managedFolder:(0,he.a)()},a=Ct(tt(n,r));return t.html!==void 0&&Ot(t.html,a,n),t.format==="json"?(0,g.e)({version:1,...a}):(0,g.d)(Nt(a,{colour:(0,g.g)(),all:t.all})),a.budget?.exceeded?1:0}};function Bt(e){if(/^\d{1,9}$/.test(e))return Number(e);throw new k.a("--budget takes a whole number of tokens, such as 4000.")}function Tt(e){let t=(0,$.d)((0,z.resolve)(e));if(t===void 0)throw new k.a(`${e} does not exist.`);if(new $.b().kind(t)==="folder")return t;throw new k.a(`${e} is not a folder. To a\
sk about a file, use --for.`)}function qt(e,t,r){let o=(0,z.resolve)(t,r),i=(0,u.c)(t,o)?(0,z.resolve)(e,(0,u.a)(t,o)):o;if(!(0,u.c)(e,i))throw new k.a(`${r} lies outside the working folder. Name that folder with --cwd.`);if(new $.b().kind(i)!=="folder")return i;throw new k.a(`${r} is a folder. --for takes a file, which need not exist.`)}module.exports={__esModule:!0,get default(){return Wt}};
