'use strict';
var u=require("./chunk-UNAGMVG6.cjs");function x(t,e){let r=i(e),n=p(t),s=n.findIndex(({start:g})=>g===r.start),[f,o]=[n[s-1],n[s+1]];return o?{span:{start:r.start,end:o.start},text:""}:f?{span:{start:f.end,end:r.end},text:""}:{span:d(t),text:""}}function m(t,e,r){let n=p(e).at(-1);if(!n)return{span:d(e),text:O(t,e,r)};if(!J(t,n.start))return{span:(0,u.a)(n.end),text:`, ${v(r)}`};let s=a(t,n.start);return{span:(0,u.a)(n.end),text:`,${(0,u.i)(t)}${s}${l(r,s)}`}}function y(t,e){let{start:r,end:n}=i(
e);return t.slice(r,n).replaceAll(`
${a(t,r)}`,`
`)}function S(t,e,r){let n=i(e);return{span:n,text:l(r,a(t,n.start))}}function A(t,e,r){let n=`${JSON.stringify(e)}: ${r}`;return r.includes(`
`)?`{${c(t,n,"")}}`:`{ ${n} }`}function k(t,e){return e.includes(`
`)?`[${c(t,e,"")}]`:`[${e}]`}function N(t,e){return JSON.stringify(e,null,$(t)).replaceAll(`
`,(0,u.i)(t))}function i(t){return"key"in t?{start:t.keySpan.start,end:t.value.span.end}:t.span}function p(t){return(t.type==="list"?t.items:[...t.entries,...t.overridden]).map(i).sort((e,r)=>e.start-r.start)}function d({span:t}){return{start:t.start+1,end:t.end-1}}function O(t,e,r){return r.includes(`
`)?c(t,r,a(t,e.span.start)):e.type==="map"?` ${r} `:r}function c(t,e,r){let n=r+$(t),s=(0,u.i)(t);return`${s}${n}${l(e,n)}${s}${r}`}function $(t){return/^[ \t]+(?=\S)/m.exec(t)?.[0]??"  "}function l(t,e){return t.replaceAll(`
`,`
${e}`)}function v(t){return t.replace(/\r?\n\s*/g," ")}function a(t,e){return/^[ \t]*/.exec(t.slice((0,u.e)(t,e).start,e))?.[0]??""}function J(t,e){return(0,u.e)(t,e).start+a(t,e).length===e}module.exports={__esModule:!0,get a(){return x},get b(){return m},get c(){return y},get d(){return S},get e(){return A},get f(){return k},get g(){return N}};
