'use strict';
var d=require("./chunk-5NZ5V4QS.cjs"),s=require("./chunk-SKOYXAMM.cjs"),h=require("./chunk-XLBR4K2J.cjs"),u=require("./chunk-KG6SMWMD.cjs"),p=require("./chunk-DSWGMGL6.cjs"),v=require("./chunk-RV2CNC6I.cjs"),w=require("./chunk-2ML5OZNW.cjs"),E=require("./chunk-JNHNBZRK.cjs"),T=require("./chunk-34GTZLJJ.cjs"),I=require("./chunk-3U3VUFE7.cjs"),M=require("./chunk-2PVZPLBE.cjs"),f=require("./chunk-JV6VGZR7.cjs"),O=require("./chunk-3BP7RFXY.cjs"),_=require("./chunk-ARCUSNDD.cjs"),C=require("./chunk-37FLP4HU.cjs"),
F=require("./chunk-D6UA76ZZ.cjs"),N=require("./chunk-4HYG5QRK.cjs"),S=require("./chunk-GKAFNJX6.cjs"),y=require("./chunk-47ISXDZA.cjs"),W=require("./chunk-V777TZKC.cjs"),g=require("./chunk-Y4DJNMUK.cjs"),q=require("./chunk-74VEGHDN.cjs"),k={name:"trust",operands:"",maxOperands:0,summary:"Shows the commands in this project's claire.yaml, and approves them for this folder.",flags:{yes:h.a,revoke:{type:"boolean",help:"Withdraw the approval."},format:u.a},examples:["claire trust","claire trust --yes",
"claire trust --revoke"],async run(n,{yes:o,revoke:m,format:e}){let t=await(0,w.a)(process.cwd()),{root:r}=t,a=(0,s.a)(t),l=e==="text",c=()=>a.every(i=>(0,s.b)(r,i));if(m)(0,s.c)(r,[]),l&&(0,p.d)(`Approval withdrawn: the project's commands no longer run.
`);else{$(t,a),l&&(0,p.d)(b(r,a));let i=c()||o||l&&await(0,h.b)("Approve them?");i&&(0,s.c)(r,a),l&&a.length>0&&(0,p.d)(`
${i?x:A}
`)}if(!l){let i=a.map(j=>(0,d.a)(r,j));(0,p.e)({version:1,trusted:c(),commands:i})}return m||c()?0:1}},x="Approved for this folder. A command that changes needs approval again.",A="Not approved. To approve these, run `claire trust --yes`.";function $({files:n,faults:o},m){if(n.project===void 0)throw new f.a("This project has no .claude/claire.yaml. `claire init` proposes one.");let e=o.map(r=>(0,v.a)(process.cwd(),r)),t=o.findIndex(({path:r})=>r===n.project);if(t!==-1&&m.length===0)throw new f.a(
e[t]);e.forEach(p.f)}function b(n,o){if(o.length===0)return`The project's claire.yaml has no command to approve.
`;let m=o.map(e=>(0,d.a)(n,e)).flatMap(({run:e,trusted:t})=>e.trimEnd().split(`
`).map((r,a)=>`  ${(a>0?"":t?"approved":"new").padEnd(8)}  ${(0,g.a)(r)}`));return`${[`claire.yaml has ${(0,y.d)(o.length,"command")}, which the hooks run with your rights:`,"",...m].join(`
`)}
`}module.exports={__esModule:!0,get default(){return k}};
