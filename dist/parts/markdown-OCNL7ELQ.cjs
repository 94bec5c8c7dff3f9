'use strict';
var t=require("./chunk-W4OK3F55.cjs"),h=require("./chunk-7KHLTDW2.cjs"),j=require("./chunk-73TM4TLY.cjs"),k=require("./chunk-E4W2HMIV.cjs"),v=require("./chunk-BR4SH2IT.cjs"),i=require("./chunk-7JLDZACG.cjs"),c=require("./chunk-Y4DJNMUK.cjs"),w=require("./chunk-74VEGHDN.cjs"),$=(e,r)=>{let a=(0,t.e)(e,r);return`${[`# claire ${r.command??"audit"}`,(0,t.g)(e).join(" "),...a.length>0?["## Findings",f(a,r.cwd)]:[],...(e.checklists??[]).flatMap(o=>g(o,r))].join(`

`)}
`};function f(e,r){let a=e.map(({severity:o,rule:p,path:m,line:u,column:s,message:d})=>[o,`${n((0,i.a)(r,m))}:${u}:${s}`,`\`${p}\``,n(d)]);return l(["Severity","Place","Rule","Finding"],a)}function g(e,r){let a=(0,t.f)(e,r).map(o=>[[o.code,`\`${o.id}\``].filter(Boolean).join(" "),(0,t.b)(o),n(o.actual),n(o.expected)]);return[`## ${n((0,i.a)(r.cwd,e.path))}: ${e.status}`,...a.length>0?[l(["Check","Result","Actual","Expected"],a)]:[],...(0,t.d)(e).map(n)]}function l(e,r){return[e,e.map(()=>"---"),
...r].map(a=>`| ${a.join(" | ")} |`).join(`
`)}function n(e){return(0,c.a)(e).replace(/[\\`*_[\]|~$#]/g,"\\$&").replace(/[&<>]/g,r=>`&#${r.charCodeAt(0)};`).replaceAll("@","@&#8203;")}module.exports={__esModule:!0,get markdown(){return $}};
