'use strict';
function n({severity:e,subject:t},{listSuggestions:r,hasChecklists:s}){return e!=="suggestion"||r||s&&t!==void 0}function u({findings:e,checklists:t},{listSuggestions:r}){let s=t!==void 0;return e.filter(i=>n(i,{listSuggestions:r,hasChecklists:s}))}function o({rows:e},{onlyFailing:t}){return e.filter(({result:r})=>!t||r==="fail")}function g(e){let t={error:0,warning:0,suggestion:0};for(let{severity:r}of e)t[r]++;return t}module.exports={__esModule:!0,get a(){return n},get b(){return u},get c(){return o},
get d(){return g}};
