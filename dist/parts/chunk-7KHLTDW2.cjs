'use strict';
var d=["A","B","C","D","F"];function p(e){return{actual:e,problems:void 0}}function i(e){let{on:c,measure:o,code:u,expected:s,blocks:l,capsGradeAt:n,...a}=e;return{...a,loses:"detail",checklist:{code:u,expected:s,blocks:l,capsGradeAt:n},run(r){for(let t of c(r.setup))r.record(t.file,o(t,r))}}}module.exports={__esModule:!0,get a(){return d},get b(){return p},get c(){return i}};
