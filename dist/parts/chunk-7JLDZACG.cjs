'use strict';
var t=require("node:path");function s(e,r){return i(e,r).split(t.sep).join("/")||"."}function o(e){return s(process.cwd(),e)}function c(e,r){let n=i(e,r);return n!==".."&&!n.startsWith(`..${t.sep}`)&&!(0,t.isAbsolute)(n)}function u(e,r){let n=(0,t.dirname)(e);return e===r||n===e?[e]:[e,...u(n,r)]}function i(e,r){return r.startsWith(e)&&r[e.length]===t.sep&&!r.includes("..")?r.slice(e.length+1):(0,t.relative)(e,r)}module.exports={__esModule:!0,get a(){return s},get b(){return o},get c(){return c},
get d(){return u}};
