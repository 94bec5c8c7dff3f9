'use strict';
function n(e){let t=e.replace(/(?<!\s)\s*\n\s*/g," ");return`"${t.length>80?`${t.slice(0,79)}\u2026`:t}"`}function u(e){return r(e.map(n),"or")}function r(e,t="and"){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} ${t} ${e.slice(-1).join("")}`}function i(e,t){return`${e} ${t}${e===1?"":"s"}`}function o(e,t){return t.length>0?[e,...t]:[]}function g(e,t){return t.length>0?[`${e}: ${t.join(", ")}`]:[]}module.exports={__esModule:!0,get a(){return n},get b(){return u},get c(){return r},get d(){
return i},get e(){return o},get f(){return g}};
