'use strict';
var t=require("node:path"),n=/^(index|__init__|mod)$/,s=/^(index|init|mod|main|lib|src|app|core|base|common|shared|utils?|helpers?|types?|constants|page|route|layout)$/,o=/(?<=^|\/)(dist|build|out)(\/(esm|cjs))?(?=\/|$)/;function r(e){return(0,t.basename)(e,(0,t.extname)(e))}function u(e){return n.test(r(e))?(0,t.dirname)(e):e.slice(0,e.length-(0,t.extname)(e).length)}function a(e){return e.toLowerCase().replace(/[-_.]/g,"")}module.exports={__esModule:!0,get a(){return s},get b(){return o},get c(){
return r},get d(){return u},get e(){return a}};
