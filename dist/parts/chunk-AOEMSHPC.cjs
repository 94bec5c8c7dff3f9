'use strict';
var e=require("./chunk-RJDDJKN7.cjs"),t=require("node:fs"),i=require("node:path"),o=1,d=30,h=t.constants.O_WRONLY|t.constants.O_CREAT|t.constants.O_APPEND|t.constants.O_NONBLOCK,f=class l{sessionId;#s;constructor(s,n){this.sessionId=s,this.#s=(0,i.join)((0,e.a)("sessions"),`${encodeURIComponent(s)}.${n}.jsonl`)}static all(s,n=0){let a=`.${s}.jsonl`;return(0,e.f)((0,e.a)("sessions")).filter(({path:r,modified:c})=>r.endsWith(a)&&c>=n).map(({path:r})=>new l(decodeURIComponent((0,i.basename)(r,a)),s))}exists(){
return(0,t.existsSync)(this.#s)}read(){return this.exists()?((0,e.e)(this.#s)??"").split(`
`).filter(s=>s!=="").flatMap(s=>m(s)):[]}append(s){this.appendAll([s])}appendAll(s){if(s.length===0)return;this.exists()||((0,e.b)((0,i.dirname)(this.#s)),(0,e.g)((0,i.dirname)(this.#s),d));let n=s.map(r=>JSON.stringify({version:o,entry:r})),a=(0,t.openSync)(this.#s,h,e.c);try{(0,t.appendFileSync)(a,`
${n.join(`
`)}
`)}finally{(0,t.closeSync)(a)}}};function m(p){try{let{version:s,entry:n}=JSON.parse(p);return s===o&&typeof n=="object"&&n!==null?[n]:[]}catch{return[]}}module.exports={__esModule:!0,get a(){return f}};
