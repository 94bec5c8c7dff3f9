'use strict';
var e=require("./chunk-3U3VUFE7.cjs"),n=require("node:fs"),i=require("node:path"),o=1,c=30,h=class l{sessionId;#s;constructor(s,t){this.sessionId=s,this.#s=(0,i.join)((0,e.a)("sessions"),`${encodeURIComponent(s)}.${t}.jsonl`)}static all(s,t=0){let r=`.${s}.jsonl`;return(0,e.e)((0,e.a)("sessions")).filter(({path:a,modified:d})=>a.endsWith(r)&&d>=t).map(({path:a})=>new l(decodeURIComponent((0,i.basename)(a,r)),s))}exists(){return(0,n.existsSync)(this.#s)}read(){return this.exists()?(0,n.readFileSync)(
this.#s,"utf8").split(`
`).filter(s=>s!=="").flatMap(s=>m(s)):[]}append(s){this.appendAll([s])}appendAll(s){if(s.length===0)return;this.exists()||((0,e.b)((0,i.dirname)(this.#s)),(0,e.f)((0,i.dirname)(this.#s),c));let t=s.map(r=>JSON.stringify({version:o,entry:r}));(0,n.appendFileSync)(this.#s,`
${t.join(`
`)}
`,{mode:e.c})}};function m(p){try{let{version:s,entry:t}=JSON.parse(p);return s===o&&typeof t=="object"&&t!==null?[t]:[]}catch{return[]}}module.exports={__esModule:!0,get a(){return h}};
