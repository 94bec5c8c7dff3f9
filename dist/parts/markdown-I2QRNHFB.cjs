'use strict';
var t=require("./chunk-DUBMF7HH.cjs"),h=require("./chunk-W2IRRDO6.cjs"),j=require("./chunk-E4W2HMIV.cjs"),k=require("./chunk-73TM4TLY.cjs"),v=require("./chunk-7KHLTDW2.cjs"),w=require("./chunk-47ISXDZA.cjs"),p=require("./chunk-Y4DJNMUK.cjs"),n=require("./chunk-V777TZKC.cjs"),x=require("./chunk-74VEGHDN.cjs"),$=(e,r)=>{let a=(0,t.d)(e,r);return`${["# claire audit",(0,t.f)(e).join(" "),...a.length>0?["## Findings",f(a,r.cwd)]:[],...(e.checklists??[]).flatMap(o=>g(o,r))].join(`

`)}
`};function f(e,r){let a=e.map(({severity:o,rule:c,path:m,line:u,column:s,message:d})=>[o,`${i((0,n.a)(r,m))}:${u}:${s}`,`\`${c}\``,i(d)]);return l(["Severity","Place","Rule","Finding"],a)}function g(e,r){let a=(0,t.e)(e,r).map(o=>[[o.code,`\`${o.id}\``].filter(Boolean).join(" "),(0,t.a)(o),i(o.actual),i(o.expected)]);return[`## ${i((0,n.a)(r.cwd,e.path))}: ${e.status}`,...a.length>0?[l(["Check","Result","Actual","Expected"],a)]:[],...(0,t.c)(e).map(i)]}function l(e,r){return[e,e.map(()=>"---"),
...r].map(a=>`| ${a.join(" | ")} |`).join(`
`)}function i(e){return(0,p.a)(e).replace(/[\\`*_[\]|~$#]/g,"\\$&").replace(/[&<>]/g,r=>`&#${r.charCodeAt(0)};`).replaceAll("@","@&#8203;")}module.exports={__esModule:!0,get markdown(){return $}};
