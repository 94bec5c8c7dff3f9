'use strict';
var n=require("node:vm");function i(t){try{return new RegExp(t)}catch(r){return String(r).split(": ").at(-1)??""}}function o(t,r,u){return e(u,()=>new Set(r.filter(c=>t.test(c))))}function e(t,r){try{return(0,n.runInNewContext)("search()",{search:r},{timeout:t})}catch{return}}module.exports={__esModule:!0,get a(){return i},get b(){return o},get c(){return e}};
