'use strict';
var p=/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,i=/[\p{M}\p{Cf}]/gu,l=/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\p{Emoji_Presentation}]/gu;function o(e){return e.replaceAll("	","  ").replace(p,a)}function g(e){return`${JSON.stringify(e,null,2).replace(p,r=>r===`
`?r:a(r))}
`}function m(e){let r=e[0]?.map((u,t)=>Math.max(...e.map(f=>n(f[t]??"")))),c=(u,t)=>u+" ".repeat((r?.[t]??0)-n(u));return e.map(u=>`  ${u.map(c).join("  ")}`.trimEnd())}function n(e){return Array.from(e.replace(i,"").replace(l,"  ")).length}function a(e){return`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}module.exports={__esModule:!0,get a(){return o},get b(){return g},get c(){return m},get d(){return n},get e(){return a}};
