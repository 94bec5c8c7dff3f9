'use strict';
var p=require("./chunk-EDUKWK5M.cjs"),i=require("./chunk-5JXCOKOX.cjs"),j=require("./chunk-7KHLTDW2.cjs"),k=require("./chunk-H7MQ2MJH.cjs"),w=require("./chunk-E4W2HMIV.cjs"),b=require("./chunk-RICEBBWX.cjs"),v=require("./chunk-ZL4CSCZX.cjs"),m=require("./chunk-7JLDZACG.cjs"),l=require("./chunk-4X5YFP6G.cjs"),x=require("./chunk-UNAGMVG6.cjs"),A=require("./chunk-74VEGHDN.cjs"),f=(e,r)=>{let t=(0,i.b)(e,r);return`${[`# claire ${r.command??"audit"}`,(0,p.f)(e,r.cwd).map(o).join(" "),...(e.gaps??[]).
map(o),...t.length>0?["## Findings",g(t,r.cwd)]:[],...(e.checklists??[]).flatMap(a=>h(a,r))].join(`

`)}
`};function g(e,r){let t=e.map(({severity:a,rule:n,path:u,line:s,column:d,message:$})=>[a,`${o((0,m.a)(r,u))}:${s}:${d}`,`\`${n}\``,o($)]);return c(["Severity","Place","Rule","Finding"],t)}function h(e,r){let t=(0,i.c)(e,r).map(a=>[[a.code,`\`${a.id}\``].filter(Boolean).join(" "),(0,p.c)(a),o(a.actual),o(a.expected)]);return[`## ${o((0,m.a)(r.cwd,e.path))}: ${e.status}`,...t.length>0?[c(["Check","Result","Actual","Expected"],t)]:[],...(0,p.e)(e).map(o)]}function c(e,r){return[e,e.map(()=>"---"),
...r].map(t=>`| ${t.join(" | ")} |`).join(`
`)}function o(e){return(0,l.b)(e).replace(/[\\`*_[\]|~$#]/g,"\\$&").replace(/[&<>]/g,r=>`&#${r.charCodeAt(0)};`).replaceAll("@","@&#8203;")}module.exports={__esModule:!0,get markdown(){return f}};
