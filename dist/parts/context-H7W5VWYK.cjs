'use strict';
var _=require("./chunk-FD3LNM42.cjs"),pe=require("./chunk-74MSA7W2.cjs"),g=require("./chunk-OXFBJYOA.cjs"),Tt=require("./chunk-2N6EMJAZ.cjs"),y=require("./chunk-SE7SFCYY.cjs"),ue=require("./chunk-IK2DVNGR.cjs"),Wt=require("./chunk-ZFUMYA2A.cjs"),qt=require("./chunk-KSRO3TJV.cjs"),It=require("./chunk-6ZAMSGVC.cjs"),Et=require("./chunk-SSGAEDQZ.cjs"),Rt=require("./chunk-7AZGNMGA.cjs"),T=require("./chunk-2CQESXZO.cjs"),he=require("./chunk-SF4ND72G.cjs"),fe=require("./chunk-KG6SMWMD.cjs"),b=require("./chunk-SVM2U3KJ.cjs"),
Ut=require("./chunk-EG4GAY77.cjs"),ge=require("./chunk-2PVZPLBE.cjs"),Gt=require("./chunk-IGYMY4FE.cjs"),Jt=require("./chunk-OAUHNB7H.cjs"),_t=require("./chunk-LBZPV2MA.cjs"),Dt=require("./chunk-N3BOK2PM.cjs"),w=require("./chunk-BHGAOZZR.cjs"),Ht=require("./chunk-7KGQLCO5.cjs"),Kt=require("./chunk-4JYJNJCL.cjs"),Pt=require("./chunk-ICVZHAPR.cjs"),Qt=require("./chunk-GRKEXY35.cjs"),Vt=require("./chunk-NDVYYYMF.cjs"),Xt=require("./chunk-UAHTOKGT.cjs"),Yt=require("./chunk-P5KAJ2FS.cjs"),Zt=require("./chunk-TLHYQ6JS.cjs"),
er=require("./chunk-LCS4RIEY.cjs"),tr=require("./chunk-DF2MV7IS.cjs"),rr=require("./chunk-EUKV7SP3.cjs"),or=require("./chunk-OA4OCTQ7.cjs"),ir=require("./chunk-PSEMAMMY.cjs"),nr=require("./chunk-7DL5WXBB.cjs"),ar=require("./chunk-P4QUHYU5.cjs"),sr=require("./chunk-4WFWCIFD.cjs"),lr=require("./chunk-DRRGQQ7F.cjs"),dr=require("./chunk-B6UGXIM6.cjs"),mr=require("./chunk-V54Z5XKU.cjs"),cr=require("./chunk-FNKRBKAV.cjs"),pr=require("./chunk-XJHLL3CJ.cjs"),ur=require("./chunk-TN3WMJEJ.cjs"),hr=require("./chunk-FW6ZDUVP.cjs"),
be=require("./chunk-RKCP2SMT.cjs"),fr=require("./chunk-5RT37MT6.cjs"),gr=require("./chunk-DZUU5HIX.cjs"),br=require("./chunk-3Y2YDDUO.cjs"),we=require("./chunk-DVHG73K4.cjs"),wr=require("./chunk-AVD4AYA3.cjs"),yr=require("./chunk-JT6PJZAM.cjs"),ye=require("./chunk-546T636V.cjs"),vr=require("./chunk-DTIWZVMQ.cjs"),kr=require("./chunk-36M2UYOA.cjs"),$r=require("./chunk-MO4YFVGY.cjs"),xr=require("./chunk-QY7RJFQP.cjs"),ve=require("./chunk-QDCZRG2M.cjs"),Sr=require("./chunk-YMYYRI4N.cjs"),jr=require("./chunk-KSJADVJK.cjs"),
Ar=require("./chunk-HPRZAAOA.cjs"),Or=require("./chunk-QGHZXLA2.cjs"),Cr=require("./chunk-WLFIHJCJ.cjs"),Mr=require("./chunk-3BP7RFXY.cjs"),D=require("./chunk-CMB4EVGZ.cjs"),zr=require("./chunk-RHSH3LPX.cjs"),Nr=require("./chunk-GKAFNJX6.cjs"),Fr=require("./chunk-QOB2AZNI.cjs"),Lr=require("./chunk-7KHLTDW2.cjs"),H=require("./chunk-E4W2HMIV.cjs"),ke=require("./chunk-73TM4TLY.cjs"),M=require("./chunk-47ISXDZA.cjs"),S=require("./chunk-Y4DJNMUK.cjs"),Br=require("./chunk-WN4WICUA.cjs"),Tr=require("./chunk-QJ4HXSMI.cjs"),
v=require("./chunk-XHVTF6FC.cjs"),Wr=require("./chunk-DPEJHIJB.cjs"),W=require("./chunk-KEYYEXHU.cjs"),x=require("./chunk-JV6VGZR7.cjs"),qr=require("./chunk-GWPPU5PA.cjs"),u=require("./chunk-V777TZKC.cjs"),Ir=require("./chunk-74VEGHDN.cjs"),$e=require("node:os"),z=require("node:path"),xe=require("node:path"),q=require("node:path"),Se=require("node:path"),je=require("node:path"),Ae=require("node:path"),Oe=require("node:path"),Ce=require("node:crypto");function ze(e,t){let r=e.includes("<!--")?(0,ye.c)(
e,t).blocks:[],o="",i=t;for(let{kind:a,span:n}of r){let l=e.slice(n.start,n.end);if(a!=="html"||!l.trimStart().startsWith("<!--"))continue;let s=l.indexOf("-->");s!==-1&&(o+=e.slice(i,n.start),i=n.start+s+3)}return(o+e.slice(i)).trim()}var Ne=class{place;sources;predicted;#e;#t=new v.b;constructor(e){this.place=e,this.sources=(0,g.f)(e.folder,e,e.reading),this.predicted=(0,g.h)(this.sources),this.#e=new Map(this.predicted.map(t=>[t.path,t]))}describe(e){let{kind:t,name:r,importedAt:o}=e,i=o&&e.loads!==
"never"?`${this.shown(o.path)} imports it`:e.reason;return{kind:t,source:this.#r(e),path:this.shown(e.path),name:r,reason:i}}contentOf({kind:e,name:t,path:r}){let o=this.#t.text(r);if(!o)return{body:""};if(r===this.sources.autoMemory?.path)return{body:(0,g.e)(o.text).trim()};if(e==="import"&&!r.endsWith(".md"))return{body:o.text.trim()};let{fields:i,bodyStart:a}=(0,ve.a)(o),n=t!==void 0?o.text.slice(a).trim():ze(o.text,a);return{fields:i,body:n}}shown(e){let{folder:t,home:r}=this.place,o=this.sources.
projects[0]?.root??t;return(0,u.b)(o,e)?(0,u.a)(t,e):(0,u.b)(r,e)?`~/${(0,u.a)(r,e)}`:e.replaceAll("\\","/")}originOf(e){let t=e.importedAt&&this.#e.get(e.importedAt.path);return t?this.originOf(t):e}#r(e){let{path:t,plugin:r}=this.originOf(e);if(r!==void 0)return"plugin";if((0,u.b)(this.place.managedFolder,t))return"managed";let o=(0,u.b)(this.place.folder,t),i=(0,u.b)(this.place.userFolder,this.place.folder);return(0,u.b)(this.place.userFolder,t)&&!(o&&i)?"user":o?(0,Se.basename)(t)==="CLAUDE.\
local.md"?"local":"project":"parent"}};function F(e){return{lines:e===""?0:e.split(`
`).length,tokens:(0,_.a)(e)}}function k(e){return{lines:e.reduce((t,{lines:r})=>t+r,0),tokens:e.reduce((t,{tokens:r})=>t+r,0)}}var Fe=/\.(md|mdx|markdown|txt|rst|json|ya?ml|toml|csv|xml|html)$/i;function Le({predicted:e}){let t=new Set;return e.filter(({name:r,kind:o,loads:i})=>r!==void 0&&o!=="plugin"&&i!=="never").filter(r=>r.loads!=="contested"||!t.has((0,g.d)(r))&&t.add((0,g.d)(r)))}function Be(e,t){let r={...t.describe(e),...F(t.contentOf(e).body)};if(e.kind==="output-style"&&qe(e,t))return{
...r,layer:"always",reason:"it is the output style in use"};let o=e.loads==="contested"?e.reason:We(e);return{...r,layer:"on-invocation",reason:o}}function Te(e,t){if((0,q.basename)(e.path)!==we.e)return[];let r=(0,q.dirname)(e.path),o=new v.b(r),{source:i}=t.describe(e),a=`Claude may read it while it uses ${e.name??"the skill"}`;return o.filesUnder(r).filter(({path:n,name:l})=>n!==e.path&&Fe.test(l)).flatMap(({path:n})=>o.peek(n)??[]).map(({path:n,text:l})=>({kind:"reference",source:i,path:t.shown(
n),reason:a,layer:"reference",...F(l.trim())}))}function We({kind:e,listed:t}){return e==="agent"?"it is sent to the agent, in the agent's own context":e==="output-style"?"it waits to be chosen":t?"it waits to be invoked":"it waits for you to invoke it"}function qe(e,t){let{settings:r}=t.sources,o=r.flatMap(a=>(0,W.g)(a,"outputStyle")?.value??[]).at(-1),i=(0,w.h)((0,W.f)(t.contentOf(e).fields,"force-for-plugin"));return o===e.name||i&&e.plugin!==void 0}var Ie=["memory","rule","import"];function Ee(e){
let t=e.predicted.filter(({kind:o})=>Ie.includes(o)),r=t.filter(({loads:o})=>o==="by-path").sort((o,i)=>Q(o,e)-Q(i,e));return[...t.filter(({loads:o})=>o==="at-start"),...r].map(o=>({...e.describe(o),...P(o,e),...F(e.contentOf(o).body),importedBy:o.importedAt&&e.shown(o.importedAt.path)}))}function P(e,t){let{reading:r}=t.place;return e.loads!=="by-path"?{layer:"always"}:{layer:"by-path",triggered:r===void 0?void 0:(0,g.c)(e,r)}}function Q(e,t){let{source:r}=t.describe(e);return r==="managed"||r===
"user"?0:(0,je.basename)(t.originOf(e).path)==="AGENTS.md"?3:e.trigger&&!(0,u.b)(e.trigger.folder,t.place.folder)?1:2}function Re(e,t){let r=e.filter(({listed:s})=>s).map(s=>Ue(s,t)),o=r.filter(({item:s})=>s.loads==="by-path"),i=r.filter(({item:s})=>s.loads!=="by-path"),a=i.filter(({item:s})=>s.kind==="agent"),n=i.filter(({item:s})=>s.kind!=="agent"),l=Math.max(0,(0,w.m)(t.sources.settings)-w.l);return{items:[...a,...Ge(n,l),...o].map(({item:s,text:d,reason:h})=>({...t.describe(s),reason:h,...P(
s,t),...F(d),listing:s.kind==="agent"?"agents":"skills"})),listings:[{...X("skills",n),budget:l},X("agents",a)]}}function Ue(e,t){let{name:r="",description:o=""}=e;if(e.isNameOnly)return V(e,"skillOverrides lists it by name only");let{fields:i,body:a}=t.contentOf(e),n=e.kind==="agent"&&i?(0,w.o)(r,i):(0,w.n)(r,o,a);return{item:e,text:n,reason:e.loads==="by-path"?e.reason:"its description is listed"}}function V(e,t){return{item:e,text:`- ${e.name??""}`,reason:t}}function Ge(e,t){let r=Y(e).length-
t;return e.toReversed().map(o=>{if(r<=0)return o;let i=V(o.item,"the listing is full: it, or another, loses its description");return r-=o.text.length-i.text.length,i}).reverse()}function X(e,t){let r=Y(t);return{of:e,entries:t.length,characters:r.length,tokens:(0,_.a)(r)}}function Y(e){return e.map(({text:t})=>t).join(`
`)}var j=["always","by-path","on-invocation","reference"],Je=5,_e=100,De=100,He=1500,Ke=60;function Pe(e){let t=e.filter(({source:o})=>o!=="managed"&&o!=="plugin"),r=[...(0,H.a)(e,({source:o,name:i=""})=>o==="plugin"?i.split(":",1):[])].map(([o,i])=>({subject:o,tokens:k(i).tokens,advice:"If this project does not need the plugin, disable it here with /plugin."}));return[...t.flatMap(o=>Qe(o,e)??[]),...r].filter(({tokens:o})=>o>=_e).sort((o,i)=>i.tokens-o.tokens).slice(0,Je)}function Qe(e,t){let{kind:r,
path:o,tokens:i,importedBy:a}=e;if(e.listing)return{subject:o,tokens:i-Ke,advice:"Cut the description to two sentences: what it does, and when to use it."};if(r==="rule")return{subject:o,tokens:i,advice:'If it concerns only some files, name them in a "paths" field.'};if(a!==void 0&&(0,Ae.basename)(o)!=="AGENTS.md"){let l=`Unless every task needs it, drop the @ in ${a} and say when to read it.`;return{subject:o,tokens:Z(e,t),advice:l}}if(r==="output-style")return;let n=`Cut it to ${De} short line\
s: move procedures to skills, and what concerns some files to rules with "paths". \`claire memory optimize\` shows which.`;return{subject:o,tokens:i-He,advice:n}}function Z({path:e,tokens:t},r){return r.filter(({importedBy:o})=>o===e).reduce((o,i)=>o+Z(i,r),t)}function Ve(e){let{projects:t,nested:r}=e.sources;return[...t,...r].flatMap(o=>[...o.unreadable.map(({path:i,fault:a})=>({path:e.shown(i),reason:a==="outside"?"it links out of the repository":"it cannot be read as text"})),...Xe(o,e)])}function Xe(e,t){
return new be.a(e).files.flatMap(({file:r,imports:o})=>o.filter(({path:i})=>!i.startsWith("/")).filter(({target:i})=>i===void 0||e.disk.kind(i)==="outside").map(({path:i})=>({path:i,reason:`${t.shown(r.path)} imports it from outside: it loads if you approve that`})))}function Ye(e,t){let r=new Ne(e),o=Le(r),{items:i,listings:a}=Re(o,r),n=[...Ee(r),...i,...o.map(c=>Be(c,r)),...o.flatMap(c=>Te(c,r))],l=c=>n.filter(({layer:f})=>f===c),s={always:k(l("always")),"by-path":k(l("by-path")),"on-invocatio\
n":k(l("on-invocation")),reference:k(l("reference"))},d=k(n.filter(({triggered:c})=>c)),h=s.always.tokens+d.tokens;return{folder:(0,xe.basename)(e.folder),items:j.flatMap(l),totals:s,listings:a,neverLoaded:r.predicted.filter(({loads:c,kind:f,plugin:N})=>c==="never"&&(!N||f==="plugin")).map(c=>r.describe(c)),unmeasured:Ve(r),savings:Pe(l("always")),for:e.reading===void 0?void 0:{path:r.shown(e.reading),...d},budget:t===void 0?void 0:{limit:t,tokens:h,exceeded:h>t}}}var A=class{constructor(e){this.
source=e}source},Ze=(0,D.b)([]);function m(e,...t){let r=e.map(o=>o.replace(/\n */g,`
`));return new A(r.map((o,i)=>o+ee(t[i])).join(""))}function ee(e){return e===void 0||e===!1?"":e instanceof A?e.source:Array.isArray(e)?e.map(ee).join(""):typeof e=="number"?String(e):(0,S.a)(Ze(e)).replace(/[&<>"']/g,t=>`&#${t.charCodeAt(0)};`)}var te=160,et=12;function tt(e,t){return e.length===0?m`<p class="empty">The audit found nothing wrong.</p>`:m`${ke.a.map(r=>rt(r,e,t))}`}function rt(e,t,r){let o=t.filter(a=>a.severity===e);if(o.length===0)return;let i=e!=="suggestion"&&o.length<=et;return m`<details class="${e}" ${i&&
"open"}>
    <summary>${(0,M.d)(o.length,e)}</summary>
    <ul class="rows">
      ${o.map(a=>ot(a,r))}
    </ul>
  </details>`}function ot({path:e,line:t,rule:r,message:o,excerpt:i},a){let n=i?.text.trim()??"",l=n.length>te?`${n.slice(0,te)}\u2026`:n;return m`<li>
    <div>
      <code>${(0,u.a)(a,e)}:${t}</code> <span class="badge">${r}</span>
      <p>${o}</p>
      ${l&&m`<samp>${l}</samp>`}
    </div>
  </li>`}function I(e,t){if(e.length===0)return[];if(t.height>t.width)return I(e,oe(t)).map(oe);let r=$(e),o=l=>{let s=e.slice(0,l),d=$(s);return s.map((h,c)=>({x:t.x,y:t.y+t.height*$(s.slice(0,c))/d,width:t.width*d/r,height:t.height*h/d}))},i=1;for(;i<e.length&&re(o(i+1))<re(o(i));)i++;let a=t.width*$(e.slice(0,i))/r,n={...t,x:t.x+a,width:t.width-a};return[...o(i),...I(e.slice(i),n)]}function re(e){return Math.max(...e.flatMap(({width:t,height:r})=>[t/r,r/t]))}function oe({x:e,y:t,width:r,height:o}){
return{x:t,y:e,width:o,height:r}}function $(e){return e.reduce((t,r)=>t+r,0)}var L={always:{title:"Always on",when:"Sent with every request"},"by-path":{title:"By path",when:"When a matching file is read"},"on-invocation":{title:"On invocation",when:"When a skill or agent runs"},reference:{title:"References",when:"If Claude opens a file of a skill"}};function p(e){return e.toLocaleString("en-US")}function E({kind:e,listing:t}){return t?`${e} listing`:e}var it=12,nt=.008,B={wide:2.6,narrow:1};function at(e){
return m`<section class="maps" aria-label="Tokens by layer">
    <div class="layers" role="radiogroup" aria-label="The layer that the map shows">
      ${j.map(t=>st(t,e.totals[t].tokens))}
    </div>
    ${j.map(t=>mt(t,lt(e.items,t)))}
  </section>`}function st(e,t){let{title:r,when:o}=L[e];return m`<label>
    <input type="radio" name="layer" value="${e}" ${e==="always"&&"checked"} />
    ${r}
    <strong>${p(t)} <small>tokens</small></strong>
    <small>${o}</small>
  </label>`}function lt(e,t){let r=e.filter(n=>n.layer===t&&n.tokens>0).map(n=>({label:n.name??n.path.split("/").slice(-2).join("/"),detail:`${n.path} (${E(n)})`,kind:n.kind,tokens:n.tokens})).sort(ie),o=$(r.map(({tokens:n})=>n))*nt,i=({tokens:n},l)=>l>=it&&n<o,a=[...(0,H.a)(r.filter(i),({kind:n})=>[n])].map(dt);return[...r.filter((n,l)=>!i(n,l)),...a].sort(ie)}function dt([e,t]){let r=(0,M.d)(t.length,`smaller ${e} file`);return{label:r,detail:r,kind:e,tokens:$(t.map(({tokens:o})=>o))}}function ie(e,t){
return t.tokens-e.tokens}function mt(e,t){if(t.length===0)return m`<figure id="${e}" class="empty">Nothing loads in this layer.</figure>`;let r=t.map(({tokens:d})=>d),o=ne(r,B.wide),i=ne(r,B.narrow),a=$(r),n=t.map(({label:d,detail:h,kind:c,tokens:f},N)=>{let K=`${p(f)} \xB7 ${(100*f/a).toFixed(1)}%`,Me=`--wide:${o[N]};--narrow:${i[N]}`;return m`<div class="tile ${c}" style="${Me}" title="${h}: ${K}">
      <b>${d}</b><span>${K}</span>
    </div>`}),l=[...new Set(t.map(({kind:d})=>d))],s=`${L[e].title}: area shows tokens. The table has the same figures.`;return m`<figure id="${e}">
    <div class="map" role="img" aria-label="${s}">${n}</div>
    <figcaption>${l.map(d=>m`<span class="key ${d}">${d}</span>`)}</figcaption>
  </figure>`}function ne(e,t){return I(e,{x:0,y:0,width:t,height:1}).map(({x:r,y:o,width:i,height:a})=>[o,1-(r+i)/t,1-o-a,r/t].map(n=>`${(100*n).toFixed(2)}%`).join(" "))}var ct=`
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
`,pt=`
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
`,ut=`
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
`,ht=`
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
`,ft=`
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
`,gt="@media print { .scroller { max-height: none } }",bt=[ct,pt,ut,ht,ft,gt].join(""),ae=`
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
`;function wt(e){return m`<div class="scroller" role="region" aria-label="What loads" tabindex="0">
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
        ${e.map(yt)}
      </tbody>
    </table>
  </div>`}function yt(e,t){let{path:r,reason:o,triggered:i,layer:a,kind:n,source:l,lines:s,tokens:d}=e;return m`<tr>
    <td class="minor" data-key="${t}"><small>${t+1}</small></td>
    <th scope="row" data-key="${r}">
      <code>${r}</code> ${i&&m`<span class="badge">triggered</span>`}
      <small>${o}</small>
    </th>
    <td data-key="${j.indexOf(a)}">${L[a].title}</td>
    <td class="minor" data-key="${E(e)}">
      <span class="key ${n}">${E(e)}</span>
    </td>
    <td class="minor" data-key="${l}">${l}</td>
    <td class="minor number" data-key="${s}">${p(s)}</td>
    <td class="number" data-key="${d}">${p(d)}</td>
  </tr>`}var se='<meta name="generator" content="claire context" />';function vt(e){return e.startsWith("<!doctype html>")&&e.includes(se)}function kt(e,t,r){let{folder:o,items:i,savings:a,neverLoaded:n,unmeasured:l=[]}=e;return`${m`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${$t()}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        ${new A(se)}
        <title>${o}: what Claude Code loads</title>
        ${new A(`<style>${bt}</style>`)}
      </head>
      <body>
        <header>
          <p class="product">claire context</p>
          <h1>${o}</h1>
          <p>What Claude Code loads here, and when. Tokens are estimates.</p>
        </header>
        <main>
          ${at(e)} ${xt(e)}
          ${a.length>0&&O("Biggest savings",R(a.map(St)))}
          ${i.length>0&&O(`What loads: ${(0,M.d)(i.length,"item")}`,wt(i))}
          ${n.length>0&&O("Never loads",R(n.map(de)))}
          ${l.length>0&&O("Not measured",R(l.map(de)))}
          ${O("Audit",tt(t,r))}
        </main>
        ${new A(`<script>${ae}</script>`)}
      </body>
    </html>`.source}
`}function $t(){let e=(0,Ce.createHash)("sha256").update(ae).digest("base64");return new A(`default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${e}'`)}function xt({budget:e,listings:t,for:r}){return m`<div class="gauges">
    ${e&&le("Budget",e.tokens,e.limit,"tokens")}
    ${t.map(({of:o,entries:i,characters:a,budget:n})=>n&&i?le(`Listing of ${o}`,a,n,"characters"):void 0)}
    ${r&&m`<p>Reading <code>${r.path}</code> adds ${p(r.tokens)} tokens.</p>`}
  </div>`}function le(e,t,r,o){let i=t>r;return m`<label class="${i?"error":"within"}">
    <b>${e}${i&&": exceeded"}</b>
    <small>${p(t)} of ${p(r)} ${o}</small>
    <progress value="${t}" max="${r}"></progress>
  </label>`}function O(e,t){return m`<section>
    <h2>${e}</h2>
    ${t}
  </section>`}function R(e){return m`<ul class="rows">
    ${e}
  </ul>`}function St({subject:e,tokens:t,advice:r}){return m`<li>
    <div><code>${e}</code><p>${r}</p></div>
    <b class="saved">\u2212${p(t)} <small>tokens</small></b>
  </li>`}function de({path:e,reason:t}){return m`<li><div><code>${e}</code><p>${t}</p></div></li>`}function jt(e,t,{folder:r,userFolder:o}){if(e==="")throw new x.a("--html takes the name of a file, such as context.html.");let i=(0,Oe.resolve)(e),a=(0,y.b)(new v.b,i);if(a?.text.trim()&&!vt(a.text))throw new y.a({path:i},"claire did not write this file. Name another, or delete it.");let{findings:n,failures:l}=(0,ue.a)({targets:[r],userFolder:o,wholeSetups:!0});l.map(T.i).forEach(b.c);let s=(0,y.c)(
i,a,kt(t,n,r));try{s&&(0,y.d)(s)}catch(d){throw new y.a({path:i},`It could not be written: ${(0,b.e)(d)}`)}(0,b.c)(`Wrote ${(0,T.g)(i)}.`)}function At(e){let t=(0,D.b)([]),r=JSON.stringify(e,(o,i)=>typeof i=="string"?t(i):i);return JSON.parse(r)}var C=8;function U(e,t){let r=({layer:s,listing:d,triggered:h})=>t||h===!0||s==="always"&&!d,o=e.filter(s=>!r(s)).sort((s,d)=>d.tokens-s.tokens),i=new Set(o.length>C+1?o.slice(C):[]),a=new Map,n=e.filter(s=>!i.has(s)).map(s=>{let d=(a.get(s.importedBy??"")??
-1)+1;return a.set(s.path,d),[...me(s),s.source,Ot(s,d),s.reason]}),l=[...me(k([...i])),"",`${i.size} more`,"--all lists them"];return i.size>0?[...n,l]:n}function me({tokens:e,lines:t}){return[p(e).padStart(7),p(t).padStart(6)]}function Ot({kind:e,name:t,path:r},o){return t!==void 0?`${e} ${t}`:o===0?r:`${"  ".repeat(o-1)}\u2514 ${r}`}var G=[" tokens"," lines","from","what","why"];function Ct(e,{colour:t,all:r}){let o=(0,he.a)(t),i=(l,s,d=[])=>{let h=(0,S.c)([...d,...s].map(c=>c.map(S.a)));return s.
length===0?[]:[o("bold",(0,S.a)(l)),...h,""]},a=j.flatMap(l=>{let s=e.items.filter(f=>f.layer===l),d=`${L[l].title}: ${J(e.totals[l].tokens)}`;if(l!=="by-path"||!e.for)return i(d,U(s,r),[G]);let h=s.filter(({triggered:f})=>f),c=s.filter(({triggered:f})=>!f);return[...i(`After reading ${e.for.path}`,U(h,r),[G]),...i("By path, for other files",U(c,r),[G])]}),n=e.savings.flatMap(l=>[[p(l.tokens).padStart(7),l.subject],["",l.advice]]);return[...a,...i("Listings",e.listings.filter(({entries:l})=>l>0).
map(Mt)),...i("On disk, never loaded",ce(e.neverLoaded,r)),...i("Not measured",ce(e.unmeasured??[],r)),...i("Biggest savings, in tokens",n),...zt(e).map(S.a),""].join(`
`)}function J(e){return`about ${p(e)} ${e===1?"token":"tokens"}`}function Mt({of:e,entries:t,characters:r,budget:o}){let i=`${(0,M.d)(t,e.slice(0,-1))}, ${p(r)} characters`;if(o===void 0)return[i];let a=r>o?": some are listed by name only":"";return[`${i} of the ${p(o)} that there is room for${a}`]}function ce(e,t){let r=e.map(({path:o,reason:i})=>[o,i]);return t||r.length<=C+1?r:[...r.slice(0,C),[`${r.length-C} more`,"--all lists them"]]}function zt({totals:e,for:t,budget:r}){let{always:o}=e,i=[
o.tokens===0?"No instructions, skills or agents are added to a conversation that starts here.":`This set-up adds ${J(o.tokens)} to every request (an estimate).`];if(t&&i.push(`Reading ${t.path} adds ${t.tokens===0?"nothing":J(t.tokens)}.`),r){let a=p(Math.abs(r.limit-r.tokens)),n=r.exceeded?"over":"under";i.push(`That is ${a} ${n} the budget of ${p(r.limit)}.`)}return i}var Nt={name:"context",operands:"",maxOperands:0,summary:"Shows what Claude Code loads, in order, and roughly how many tokens i\
t costs.",flags:{cwd:{type:"string",value:"dir",help:"The folder in which Claude Code starts."},for:{type:"string",value:"file",help:"Show what reading this file adds. Its path counts from that folder."},budget:{type:"string",value:"tokens",help:"Fail if more than this is always on, counting what --for adds."},all:{type:"boolean",help:"List every item, and not only the largest of a long list."},html:{type:"string",value:"file",help:"Also write a page with a map and the audit's findings."},format:fe.a},
examples:["claire context","claire context --cwd packages/api --for src/routes.ts","claire context --html context.html","claire context --budget 4000 --format json"],run(e,t){let r=t.budget===void 0?void 0:Ft(t.budget),o=t.cwd??".",i=Lt(o),a={folder:i,reading:t.for===void 0?void 0:Bt(i,(0,z.resolve)(o),t.for),home:(0,$e.homedir)(),userFolder:(0,ge.a)(),managedFolder:(0,pe.a)()},n=At(Ye(a,r));return t.html!==void 0&&jt(t.html,n,a),t.format==="json"?(0,b.b)({version:1,...n}):(0,b.a)(Ct(n,{colour:(0,b.d)(),
all:t.all})),n.budget?.exceeded?1:0}};function Ft(e){if(/^\d{1,9}$/.test(e))return Number(e);throw new x.a("--budget takes a whole number of tokens, such as 4000.")}function Lt(e){let t=(0,v.c)((0,z.resolve)(e));if(t===void 0)throw new x.a(`${e} does not exist.`);if(new v.b().kind(t)==="folder")return t;throw new x.a(`${e} is not a folder. To ask about a file, use --for.`)}function Bt(e,t,r){let o=(0,z.resolve)(t,r),i=(0,u.b)(t,o)?(0,z.resolve)(e,(0,u.a)(t,o)):o;if(!(0,u.b)(e,i))throw new x.a(`${r}\
 lies outside the working folder. Name that folder with --cwd.`);if(new v.b().kind(i)!=="folder")return i;throw new x.a(`${r} is a folder. --for takes a file, which need not exist.`)}module.exports={__esModule:!0,get default(){return Nt}};
