'use strict';
var m=require("./chunk-7X2MTATF.cjs"),h=require("./chunk-E22YUSOQ.cjs"),f=require("./chunk-U4ZCRT7Y.cjs"),p=require("./chunk-EOTAIWBC.cjs"),r=require("./chunk-M4SQTZ6J.cjs"),l=require("./chunk-JV6VGZR7.cjs"),g=require("./chunk-7JLDZACG.cjs"),w=require("./chunk-4X5YFP6G.cjs");async function $({yes:e,format:o},a){try{let t=await a();if(o==="json")return(0,r.e)({version:1,status:c(t,e),...t.json}),0;for(let s of t.preview)s.length>0&&(0,r.d)(`${s.join(`
`)}

`);let n=e||t.changes.length>0&&await(0,m.b)("Write this?");return(0,r.d)(t.outcome(c(t,n))),0}catch(t){if(!(t instanceof f.a))throw t;let n=(0,r.h)(t);return o==="json"?(0,r.e)({version:1,status:"refused",reason:n}):(0,r.f)(`Nothing was written. ${n}`),1}}function i(e){return(0,w.a)((0,g.b)(e))}function u(e){return(0,h.a)(i(e.path),e)}function j(e){return{path:i(e.path),action:e.after?e.before?"change":"create":"delete",diff:`${u(e).join(`
`)}
`}}function c({changes:e,write:o,onWritten:a},t){return e.length===0?"unchanged":t?(o?o():v(e),a?.(),"written"):"previewed"}function v(e){let o=[],a=(t,n)=>{try{return n()}catch(s){let d=`Could not ${t.after?"write":"delete"} ${i(t.path)}`;throw new l.a(`${d}: ${(0,r.h)(s)}. ${o.join(" ")||"Nothing was changed."}`)}};(0,p.c)(e.map(t=>()=>{let n=a(t,()=>(0,f.f)(t));return{...n,commit:()=>{a(t,()=>n.commit()),o.push(`${t.after?"Wrote":"Deleted"} ${i(t.path)}.`)}}}))}module.exports={__esModule:!0,get a(){
return $},get b(){return i},get c(){return u},get d(){return j}};
