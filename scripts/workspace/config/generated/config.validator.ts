// @ts-nocheck
// Generated from config.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"claire.yaml","type":["object","null"],"x-expected":"a map of settings","additionalProperties":false,"properties":{"version":{"description":"The format of this file. Without it, 1.","const":1},"audit":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"ignore":{"description":"Paths to leave out, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"onWrite":{"description":"Whether the plugin checks the configuration that Claude writes.","type":"boolean"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}},"naming":{"description":"For each kind, a regular expression that its names must match.","type":"object","x-expected":"a map","additionalProperties":false,"properties":{"skill":{"type":"string","x-expected":"a regular expression in quotes"},"command":{"type":"string","x-expected":"a regular expression in quotes"},"agent":{"type":"string","x-expected":"a regular expression in quotes"}}},"overrides":{"description":"Severities for some files or lines. A later override wins.","type":"array","items":{"type":"object","additionalProperties":false,"required":["files","rules"],"properties":{"files":{"description":"The paths, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"containing":{"description":"Only the lines that hold this text.","type":"string"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}}}}}}},"gate":{"description":"What must hold before Claude stops.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"checks":{"description":"Commands that must pass once the conversation has changed a file.","type":["array","null"],"x-expected":"a list","items":{"type":"object","x-expected":"a map with \"name\" and \"run\"","additionalProperties":false,"required":["run"],"properties":{"name":{"description":"What messages call it. Without it, the command.","type":"string","pattern":"\\S","x-expected":"text"},"run":{"description":"A shell command, run in the top folder of the project.","type":"string","pattern":"\\S","x-expected":"text"},"when":{"description":"The changes that call for it. Without it, any.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"timeout":{"description":"Without it, 120.","type":"number","exclusiveMinimum":0,"maximum":1800,"x-expected":"a number of seconds, up to 1800"}}}},"obligations":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"tests":{"description":"Changed source needs a related test changed or run.","type":"boolean"},"docs":{"description":"Changed source needs a related doc updated.","type":"boolean"},"exclude":{"description":"Files that owe nothing.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"}}},"maxBlocks":{"description":"How often the same problem blocks. Without it, 2.","type":"integer","minimum":0,"maximum":5,"x-expected":"a whole number from 0 to 5"}}},"guard":{"description":"What is checked before a tool runs.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"destructive":{"description":"Stops commands that destroy work.","type":"boolean"},"rules":{"description":"For each destructive rule named: \"off\", \"ask\" or \"deny\".","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"rm-root":{"enum":["off","ask","deny"]},"git-force-push":{"enum":["off","ask","deny"]}}},"overrides":{"description":"Rules for some folders. Read only from the user's own file.","type":"array","items":{"type":"object","additionalProperties":false,"required":["folder","rules"],"properties":{"folder":{"description":"An absolute path, or one from ~.","type":"string","pattern":"\\S","x-expected":"text"},"rules":{"description":"For each destructive rule named: \"off\", \"ask\" or \"deny\".","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"rm-root":{"enum":["off","ask","deny"]},"git-force-push":{"enum":["off","ask","deny"]}}}}}},"protect":{"description":"Paths that Claude must not write.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"packageManager":{"description":"The package manager to use, or one for each language.","if":{"type":"array"},"then":{"type":"array","items":{"enum":["npm","yarn","pnpm","bun","uv","poetry","pip"]}},"else":{"enum":["npm","yarn","pnpm","bun","uv","poetry","pip"]}},"prefer":{"description":"For each command named, the one to use in its place.","type":["object","null"],"x-expected":"a map","additionalProperties":{"type":"string","pattern":"\\S","x-expected":"text"}},"commitMessages":{"description":"The form of commit messages.","if":{"type":"object"},"then":{"type":"object","additionalProperties":false,"properties":{"conventional":{"description":"Without it, true.","type":"boolean"},"types":{"description":"The types allowed, in place of the usual ones.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s():!]+$","x-expected":"one word, such as feat"}},"scopes":{"description":"The scopes allowed. Without it, any.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s(),]([^(),]*[^\\s(),])?$","x-expected":"a name without brackets or commas"}},"requireScope":{"description":"Without it, false.","type":"boolean"},"maxDescriptionLength":{"description":"Without it, 49.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"maxBodyLineLength":{"description":"Without it, 72.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"trailer":{"description":"A trailer that each message needs, such as Signed-off-by.","type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$","x-expected":"the name of a trailer, such as Signed-off-by"}}},"else":{"enum":["conventional",false]}},"gitHooks":{"description":"Stops --no-verify and other ways around git hooks. Without it, on where \"destructive\" or \"commitMessages\" is.","type":"boolean"},"secrets":{"description":"Stops a credential from being written to a file that git does not ignore.","type":"boolean"}}},"afterEdit":{"description":"What happens after Claude writes a file.","type":["array","null"],"x-expected":"a list","items":{"type":"object","x-expected":"a map with \"run\" or \"forbid\"","additionalProperties":false,"if":{"properties":{"forbid":false}},"then":{"required":["run"]},"properties":{"name":{"description":"What messages call it.","type":"string","pattern":"\\S","x-expected":"text"},"when":{"description":"The files that it is for. Without it, all.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"run":{"description":"A shell command, in which {file} stands for the file.","type":"string","pattern":"\\S","x-expected":"text"},"timeout":{"description":"Without it, 30.","type":"number","exclusiveMinimum":0,"maximum":300,"x-expected":"a number of seconds, up to 300"},"forbid":{"description":"What the added text must not match.","type":"string","x-expected":"a regular expression in quotes"},"message":{"description":"What Claude is told when the step objects.","type":"string","pattern":"\\S","x-expected":"text"}}}}}};
const func2 = require("ajv/dist/runtime/ucs2length").default;
const func8 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("\\S", "u");
const pattern4 = new RegExp("^[^\\s():!]+$", "u");
const pattern5 = new RegExp("^[^\\s(),]([^(),]*[^\\s(),])?$", "u");
const pattern6 = new RegExp("^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema11.type},message:"must be object,null",schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((key0 === "version") || (key0 === "audit")) || (key0 === "gate")) || (key0 === "guard")) || (key0 === "afterEdit"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties",schema:false,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.version !== undefined){
let data0 = data.version;
if(1 !== data0){
const err2 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},message:"must be equal to constant",schema:1,parentSchema:schema11.properties.version,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.audit !== undefined){
let data1 = data.audit;
if((!(data1 && typeof data1 == "object" && !Array.isArray(data1))) && (data1 !== null)){
const err3 = {instancePath:instancePath+"/audit",schemaPath:"#/properties/audit/type",keyword:"type",params:{type: schema11.properties.audit.type},message:"must be object,null",schema:schema11.properties.audit.type,parentSchema:schema11.properties.audit,data:data1};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const key1 in data1){
if(!(((((key1 === "ignore") || (key1 === "onWrite")) || (key1 === "rules")) || (key1 === "naming")) || (key1 === "overrides"))){
const err4 = {instancePath:instancePath+"/audit",schemaPath:"#/properties/audit/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit,data:data1};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data1.ignore !== undefined){
let data2 = data1.ignore;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(typeof data3 === "string"){
if(func2(data3) < 1){
const err5 = {instancePath:instancePath+"/audit/ignore/" + i0,schemaPath:"#/properties/audit/properties/ignore/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.audit.properties.ignore.items,data:data3};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/audit/ignore/" + i0,schemaPath:"#/properties/audit/properties/ignore/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.ignore.items.type,parentSchema:schema11.properties.audit.properties.ignore.items,data:data3};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath:instancePath+"/audit/ignore",schemaPath:"#/properties/audit/properties/ignore/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.ignore.type,parentSchema:schema11.properties.audit.properties.ignore,data:data2};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data1.onWrite !== undefined){
let data4 = data1.onWrite;
if(typeof data4 !== "boolean"){
const err8 = {instancePath:instancePath+"/audit/onWrite",schemaPath:"#/properties/audit/properties/onWrite/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.audit.properties.onWrite.type,parentSchema:schema11.properties.audit.properties.onWrite,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data1.rules !== undefined){
let data5 = data1.rules;
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
for(const key2 in data5){
let data6 = data5[key2];
if(!((((data6 === "error") || (data6 === "warning")) || (data6 === "suggestion")) || (data6 === "off"))){
const err9 = {instancePath:instancePath+"/audit/rules/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/audit/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.audit.properties.rules.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.audit.properties.rules.additionalProperties.enum,parentSchema:schema11.properties.audit.properties.rules.additionalProperties,data:data6};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
else {
const err10 = {instancePath:instancePath+"/audit/rules",schemaPath:"#/properties/audit/properties/rules/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.rules.type,parentSchema:schema11.properties.audit.properties.rules,data:data5};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data1.naming !== undefined){
let data7 = data1.naming;
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
for(const key3 in data7){
if(!(((key3 === "skill") || (key3 === "command")) || (key3 === "agent"))){
const err11 = {instancePath:instancePath+"/audit/naming",schemaPath:"#/properties/audit/properties/naming/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit.properties.naming,data:data7};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data7.skill !== undefined){
let data8 = data7.skill;
if(typeof data8 !== "string"){
const err12 = {instancePath:instancePath+"/audit/naming/skill",schemaPath:"#/properties/audit/properties/naming/properties/skill/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.skill.type,parentSchema:schema11.properties.audit.properties.naming.properties.skill,data:data8};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data7.command !== undefined){
let data9 = data7.command;
if(typeof data9 !== "string"){
const err13 = {instancePath:instancePath+"/audit/naming/command",schemaPath:"#/properties/audit/properties/naming/properties/command/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.command.type,parentSchema:schema11.properties.audit.properties.naming.properties.command,data:data9};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data7.agent !== undefined){
let data10 = data7.agent;
if(typeof data10 !== "string"){
const err14 = {instancePath:instancePath+"/audit/naming/agent",schemaPath:"#/properties/audit/properties/naming/properties/agent/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.naming.properties.agent.type,parentSchema:schema11.properties.audit.properties.naming.properties.agent,data:data10};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath:instancePath+"/audit/naming",schemaPath:"#/properties/audit/properties/naming/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.naming.type,parentSchema:schema11.properties.audit.properties.naming,data:data7};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data1.overrides !== undefined){
let data11 = data1.overrides;
if(Array.isArray(data11)){
const len1 = data11.length;
for(let i1=0; i1<len1; i1++){
let data12 = data11[i1];
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
if(data12.files === undefined){
const err16 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/required",keyword:"required",params:{missingProperty: "files"},message:"must have required property '"+"files"+"'",schema:schema11.properties.audit.properties.overrides.items.required,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(data12.rules === undefined){
const err17 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/required",keyword:"required",params:{missingProperty: "rules"},message:"must have required property '"+"rules"+"'",schema:schema11.properties.audit.properties.overrides.items.required,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
for(const key4 in data12){
if(!(((key4 === "files") || (key4 === "containing")) || (key4 === "rules"))){
const err18 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data12.files !== undefined){
let data13 = data12.files;
if(Array.isArray(data13)){
const len2 = data13.length;
for(let i2=0; i2<len2; i2++){
let data14 = data13[i2];
if(typeof data14 === "string"){
if(func2(data14) < 1){
const err19 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files/" + i2,schemaPath:"#/properties/audit/properties/overrides/items/properties/files/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files.items,data:data14};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
else {
const err20 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files/" + i2,schemaPath:"#/properties/audit/properties/overrides/items/properties/files/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.overrides.items.properties.files.items.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files.items,data:data14};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
}
else {
const err21 = {instancePath:instancePath+"/audit/overrides/" + i1+"/files",schemaPath:"#/properties/audit/properties/overrides/items/properties/files/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.overrides.items.properties.files.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.files,data:data13};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(data12.containing !== undefined){
let data15 = data12.containing;
if(typeof data15 !== "string"){
const err22 = {instancePath:instancePath+"/audit/overrides/" + i1+"/containing",schemaPath:"#/properties/audit/properties/overrides/items/properties/containing/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.audit.properties.overrides.items.properties.containing.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.containing,data:data15};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
if(data12.rules !== undefined){
let data16 = data12.rules;
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
for(const key5 in data16){
let data17 = data16[key5];
if(!((((data17 === "error") || (data17 === "warning")) || (data17 === "suggestion")) || (data17 === "off"))){
const err23 = {instancePath:instancePath+"/audit/overrides/" + i1+"/rules/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/audit/properties/overrides/items/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties.enum,parentSchema:schema11.properties.audit.properties.overrides.items.properties.rules.additionalProperties,data:data17};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
}
else {
const err24 = {instancePath:instancePath+"/audit/overrides/" + i1+"/rules",schemaPath:"#/properties/audit/properties/overrides/items/properties/rules/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.overrides.items.properties.rules.type,parentSchema:schema11.properties.audit.properties.overrides.items.properties.rules,data:data16};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
}
else {
const err25 = {instancePath:instancePath+"/audit/overrides/" + i1,schemaPath:"#/properties/audit/properties/overrides/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.audit.properties.overrides.items.type,parentSchema:schema11.properties.audit.properties.overrides.items,data:data12};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
}
else {
const err26 = {instancePath:instancePath+"/audit/overrides",schemaPath:"#/properties/audit/properties/overrides/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.audit.properties.overrides.type,parentSchema:schema11.properties.audit.properties.overrides,data:data11};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
}
}
if(data.gate !== undefined){
let data18 = data.gate;
if((!(data18 && typeof data18 == "object" && !Array.isArray(data18))) && (data18 !== null)){
const err27 = {instancePath:instancePath+"/gate",schemaPath:"#/properties/gate/type",keyword:"type",params:{type: schema11.properties.gate.type},message:"must be object,null",schema:schema11.properties.gate.type,parentSchema:schema11.properties.gate,data:data18};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
for(const key6 in data18){
if(!(((key6 === "checks") || (key6 === "obligations")) || (key6 === "maxBlocks"))){
const err28 = {instancePath:instancePath+"/gate",schemaPath:"#/properties/gate/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate,data:data18};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
if(data18.checks !== undefined){
let data19 = data18.checks;
if((!(Array.isArray(data19))) && (data19 !== null)){
const err29 = {instancePath:instancePath+"/gate/checks",schemaPath:"#/properties/gate/properties/checks/type",keyword:"type",params:{type: schema11.properties.gate.properties.checks.type},message:"must be array,null",schema:schema11.properties.gate.properties.checks.type,parentSchema:schema11.properties.gate.properties.checks,data:data19};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
if(Array.isArray(data19)){
const len3 = data19.length;
for(let i3=0; i3<len3; i3++){
let data20 = data19[i3];
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
if(data20.run === undefined){
const err30 = {instancePath:instancePath+"/gate/checks/" + i3,schemaPath:"#/properties/gate/properties/checks/items/required",keyword:"required",params:{missingProperty: "run"},message:"must have required property '"+"run"+"'",schema:schema11.properties.gate.properties.checks.items.required,parentSchema:schema11.properties.gate.properties.checks.items,data:data20};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
for(const key7 in data20){
if(!((((key7 === "name") || (key7 === "run")) || (key7 === "when")) || (key7 === "timeout"))){
const err31 = {instancePath:instancePath+"/gate/checks/" + i3,schemaPath:"#/properties/gate/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate.properties.checks.items,data:data20};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
if(data20.name !== undefined){
let data21 = data20.name;
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
const err32 = {instancePath:instancePath+"/gate/checks/" + i3+"/name",schemaPath:"#/properties/gate/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.gate.properties.checks.items.properties.name,data:data21};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
else {
const err33 = {instancePath:instancePath+"/gate/checks/" + i3+"/name",schemaPath:"#/properties/gate/properties/checks/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.name.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.name,data:data21};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
if(data20.run !== undefined){
let data22 = data20.run;
if(typeof data22 === "string"){
if(!pattern0.test(data22)){
const err34 = {instancePath:instancePath+"/gate/checks/" + i3+"/run",schemaPath:"#/properties/gate/properties/checks/items/properties/run/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.gate.properties.checks.items.properties.run,data:data22};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
else {
const err35 = {instancePath:instancePath+"/gate/checks/" + i3+"/run",schemaPath:"#/properties/gate/properties/checks/items/properties/run/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.run.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.run,data:data22};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
if(data20.when !== undefined){
let data23 = data20.when;
if((!(Array.isArray(data23))) && (typeof data23 !== "string")){
const err36 = {instancePath:instancePath+"/gate/checks/" + i3+"/when",schemaPath:"#/properties/gate/properties/checks/items/properties/when/type",keyword:"type",params:{type: schema11.properties.gate.properties.checks.items.properties.when.type},message:"must be array,string",schema:schema11.properties.gate.properties.checks.items.properties.when.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.when,data:data23};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
if(typeof data23 === "string"){
if(func2(data23) < 1){
const err37 = {instancePath:instancePath+"/gate/checks/" + i3+"/when",schemaPath:"#/properties/gate/properties/checks/items/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.checks.items.properties.when,data:data23};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
if(Array.isArray(data23)){
const len4 = data23.length;
for(let i4=0; i4<len4; i4++){
let data24 = data23[i4];
if(typeof data24 === "string"){
if(func2(data24) < 1){
const err38 = {instancePath:instancePath+"/gate/checks/" + i3+"/when/" + i4,schemaPath:"#/properties/gate/properties/checks/items/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.checks.items.properties.when.items,data:data24};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
else {
const err39 = {instancePath:instancePath+"/gate/checks/" + i3+"/when/" + i4,schemaPath:"#/properties/gate/properties/checks/items/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.when.items.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.when.items,data:data24};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
}
}
if(data20.timeout !== undefined){
let data25 = data20.timeout;
if((typeof data25 == "number") && (isFinite(data25))){
if(data25 > 1800 || isNaN(data25)){
const err40 = {instancePath:instancePath+"/gate/checks/" + i3+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1800},message:"must be <= 1800",schema:1800,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data25};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if(data25 <= 0 || isNaN(data25)){
const err41 = {instancePath:instancePath+"/gate/checks/" + i3+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data25};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
else {
const err42 = {instancePath:instancePath+"/gate/checks/" + i3+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.gate.properties.checks.items.properties.timeout.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data25};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
}
else {
const err43 = {instancePath:instancePath+"/gate/checks/" + i3,schemaPath:"#/properties/gate/properties/checks/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.gate.properties.checks.items.type,parentSchema:schema11.properties.gate.properties.checks.items,data:data20};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
}
}
if(data18.obligations !== undefined){
let data26 = data18.obligations;
if((!(data26 && typeof data26 == "object" && !Array.isArray(data26))) && (data26 !== null)){
const err44 = {instancePath:instancePath+"/gate/obligations",schemaPath:"#/properties/gate/properties/obligations/type",keyword:"type",params:{type: schema11.properties.gate.properties.obligations.type},message:"must be object,null",schema:schema11.properties.gate.properties.obligations.type,parentSchema:schema11.properties.gate.properties.obligations,data:data26};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if(data26 && typeof data26 == "object" && !Array.isArray(data26)){
for(const key8 in data26){
if(!(((key8 === "tests") || (key8 === "docs")) || (key8 === "exclude"))){
const err45 = {instancePath:instancePath+"/gate/obligations",schemaPath:"#/properties/gate/properties/obligations/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate.properties.obligations,data:data26};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
if(data26.tests !== undefined){
let data27 = data26.tests;
if(typeof data27 !== "boolean"){
const err46 = {instancePath:instancePath+"/gate/obligations/tests",schemaPath:"#/properties/gate/properties/obligations/properties/tests/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.gate.properties.obligations.properties.tests.type,parentSchema:schema11.properties.gate.properties.obligations.properties.tests,data:data27};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
if(data26.docs !== undefined){
let data28 = data26.docs;
if(typeof data28 !== "boolean"){
const err47 = {instancePath:instancePath+"/gate/obligations/docs",schemaPath:"#/properties/gate/properties/obligations/properties/docs/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.gate.properties.obligations.properties.docs.type,parentSchema:schema11.properties.gate.properties.obligations.properties.docs,data:data28};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
if(data26.exclude !== undefined){
let data29 = data26.exclude;
if((!(Array.isArray(data29))) && (typeof data29 !== "string")){
const err48 = {instancePath:instancePath+"/gate/obligations/exclude",schemaPath:"#/properties/gate/properties/obligations/properties/exclude/type",keyword:"type",params:{type: schema11.properties.gate.properties.obligations.properties.exclude.type},message:"must be array,string",schema:schema11.properties.gate.properties.obligations.properties.exclude.type,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude,data:data29};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if(typeof data29 === "string"){
if(func2(data29) < 1){
const err49 = {instancePath:instancePath+"/gate/obligations/exclude",schemaPath:"#/properties/gate/properties/obligations/properties/exclude/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude,data:data29};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
if(Array.isArray(data29)){
const len5 = data29.length;
for(let i5=0; i5<len5; i5++){
let data30 = data29[i5];
if(typeof data30 === "string"){
if(func2(data30) < 1){
const err50 = {instancePath:instancePath+"/gate/obligations/exclude/" + i5,schemaPath:"#/properties/gate/properties/obligations/properties/exclude/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude.items,data:data30};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
else {
const err51 = {instancePath:instancePath+"/gate/obligations/exclude/" + i5,schemaPath:"#/properties/gate/properties/obligations/properties/exclude/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.obligations.properties.exclude.items.type,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude.items,data:data30};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
}
}
}
}
if(data18.maxBlocks !== undefined){
let data31 = data18.maxBlocks;
if(!(((typeof data31 == "number") && (!(data31 % 1) && !isNaN(data31))) && (isFinite(data31)))){
const err52 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.gate.properties.maxBlocks.type,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data31};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if((typeof data31 == "number") && (isFinite(data31))){
if(data31 > 5 || isNaN(data31)){
const err53 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/maximum",keyword:"maximum",params:{comparison: "<=", limit: 5},message:"must be <= 5",schema:5,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data31};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(data31 < 0 || isNaN(data31)){
const err54 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data31};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
}
}
}
}
if(data.guard !== undefined){
let data32 = data.guard;
if((!(data32 && typeof data32 == "object" && !Array.isArray(data32))) && (data32 !== null)){
const err55 = {instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/type",keyword:"type",params:{type: schema11.properties.guard.type},message:"must be object,null",schema:schema11.properties.guard.type,parentSchema:schema11.properties.guard,data:data32};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
if(data32 && typeof data32 == "object" && !Array.isArray(data32)){
for(const key9 in data32){
if(!(func8.call(schema11.properties.guard.properties, key9))){
const err56 = {instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard,data:data32};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
if(data32.destructive !== undefined){
let data33 = data32.destructive;
if(typeof data33 !== "boolean"){
const err57 = {instancePath:instancePath+"/guard/destructive",schemaPath:"#/properties/guard/properties/destructive/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.destructive.type,parentSchema:schema11.properties.guard.properties.destructive,data:data33};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
}
if(data32.rules !== undefined){
let data34 = data32.rules;
if((!(data34 && typeof data34 == "object" && !Array.isArray(data34))) && (data34 !== null)){
const err58 = {instancePath:instancePath+"/guard/rules",schemaPath:"#/properties/guard/properties/rules/type",keyword:"type",params:{type: schema11.properties.guard.properties.rules.type},message:"must be object,null",schema:schema11.properties.guard.properties.rules.type,parentSchema:schema11.properties.guard.properties.rules,data:data34};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if(data34 && typeof data34 == "object" && !Array.isArray(data34)){
for(const key10 in data34){
if(!((key10 === "rm-root") || (key10 === "git-force-push"))){
const err59 = {instancePath:instancePath+"/guard/rules",schemaPath:"#/properties/guard/properties/rules/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.rules,data:data34};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
if(data34["rm-root"] !== undefined){
let data35 = data34["rm-root"];
if(!(((data35 === "off") || (data35 === "ask")) || (data35 === "deny"))){
const err60 = {instancePath:instancePath+"/guard/rules/rm-root",schemaPath:"#/properties/guard/properties/rules/properties/rm-root/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-root"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-root"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-root"],data:data35};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
if(data34["git-force-push"] !== undefined){
let data36 = data34["git-force-push"];
if(!(((data36 === "off") || (data36 === "ask")) || (data36 === "deny"))){
const err61 = {instancePath:instancePath+"/guard/rules/git-force-push",schemaPath:"#/properties/guard/properties/rules/properties/git-force-push/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-force-push"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-force-push"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-force-push"],data:data36};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
}
}
if(data32.overrides !== undefined){
let data37 = data32.overrides;
if(Array.isArray(data37)){
const len6 = data37.length;
for(let i6=0; i6<len6; i6++){
let data38 = data37[i6];
if(data38 && typeof data38 == "object" && !Array.isArray(data38)){
if(data38.folder === undefined){
const err62 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/required",keyword:"required",params:{missingProperty: "folder"},message:"must have required property '"+"folder"+"'",schema:schema11.properties.guard.properties.overrides.items.required,parentSchema:schema11.properties.guard.properties.overrides.items,data:data38};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
if(data38.rules === undefined){
const err63 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/required",keyword:"required",params:{missingProperty: "rules"},message:"must have required property '"+"rules"+"'",schema:schema11.properties.guard.properties.overrides.items.required,parentSchema:schema11.properties.guard.properties.overrides.items,data:data38};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
for(const key11 in data38){
if(!((key11 === "folder") || (key11 === "rules"))){
const err64 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.overrides.items,data:data38};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
}
if(data38.folder !== undefined){
let data39 = data38.folder;
if(typeof data39 === "string"){
if(!pattern0.test(data39)){
const err65 = {instancePath:instancePath+"/guard/overrides/" + i6+"/folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/folder/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.guard.properties.overrides.items.properties.folder,data:data39};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
else {
const err66 = {instancePath:instancePath+"/guard/overrides/" + i6+"/folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/folder/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.overrides.items.properties.folder.type,parentSchema:schema11.properties.guard.properties.overrides.items.properties.folder,data:data39};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data38.rules !== undefined){
let data40 = data38.rules;
if((!(data40 && typeof data40 == "object" && !Array.isArray(data40))) && (data40 !== null)){
const err67 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/type",keyword:"type",params:{type: schema11.properties.guard.properties.overrides.items.properties.rules.type},message:"must be object,null",schema:schema11.properties.guard.properties.overrides.items.properties.rules.type,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules,data:data40};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
if(data40 && typeof data40 == "object" && !Array.isArray(data40)){
for(const key12 in data40){
if(!((key12 === "rm-root") || (key12 === "git-force-push"))){
const err68 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules,data:data40};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
}
if(data40["rm-root"] !== undefined){
let data41 = data40["rm-root"];
if(!(((data41 === "off") || (data41 === "ask")) || (data41 === "deny"))){
const err69 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/rm-root",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-root/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"],data:data41};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(data40["git-force-push"] !== undefined){
let data42 = data40["git-force-push"];
if(!(((data42 === "off") || (data42 === "ask")) || (data42 === "deny"))){
const err70 = {instancePath:instancePath+"/guard/overrides/" + i6+"/rules/git-force-push",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-force-push/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"],data:data42};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
}
}
}
else {
const err71 = {instancePath:instancePath+"/guard/overrides/" + i6,schemaPath:"#/properties/guard/properties/overrides/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.guard.properties.overrides.items.type,parentSchema:schema11.properties.guard.properties.overrides.items,data:data38};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
}
else {
const err72 = {instancePath:instancePath+"/guard/overrides",schemaPath:"#/properties/guard/properties/overrides/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.overrides.type,parentSchema:schema11.properties.guard.properties.overrides,data:data37};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
if(data32.protect !== undefined){
let data43 = data32.protect;
if((!(Array.isArray(data43))) && (typeof data43 !== "string")){
const err73 = {instancePath:instancePath+"/guard/protect",schemaPath:"#/properties/guard/properties/protect/type",keyword:"type",params:{type: schema11.properties.guard.properties.protect.type},message:"must be array,string",schema:schema11.properties.guard.properties.protect.type,parentSchema:schema11.properties.guard.properties.protect,data:data43};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
if(typeof data43 === "string"){
if(func2(data43) < 1){
const err74 = {instancePath:instancePath+"/guard/protect",schemaPath:"#/properties/guard/properties/protect/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.guard.properties.protect,data:data43};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
}
if(Array.isArray(data43)){
const len7 = data43.length;
for(let i7=0; i7<len7; i7++){
let data44 = data43[i7];
if(typeof data44 === "string"){
if(func2(data44) < 1){
const err75 = {instancePath:instancePath+"/guard/protect/" + i7,schemaPath:"#/properties/guard/properties/protect/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.guard.properties.protect.items,data:data44};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
else {
const err76 = {instancePath:instancePath+"/guard/protect/" + i7,schemaPath:"#/properties/guard/properties/protect/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.protect.items.type,parentSchema:schema11.properties.guard.properties.protect.items,data:data44};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
}
}
}
if(data32.packageManager !== undefined){
let data45 = data32.packageManager;
const _errs98 = errors;
let valid29 = true;
const _errs99 = errors;
if(!(Array.isArray(data45))){
const err77 = {};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
var _valid0 = _errs99 === errors;
errors = _errs98;
if(vErrors !== null){
if(_errs98){
vErrors.length = _errs98;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs101 = errors;
if(Array.isArray(data45)){
const len8 = data45.length;
for(let i8=0; i8<len8; i8++){
let data46 = data45[i8];
if(!(((((((data46 === "npm") || (data46 === "yarn")) || (data46 === "pnpm")) || (data46 === "bun")) || (data46 === "uv")) || (data46 === "poetry")) || (data46 === "pip"))){
const err78 = {instancePath:instancePath+"/guard/packageManager/" + i8,schemaPath:"#/properties/guard/properties/packageManager/then/items/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.packageManager.then.items.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.packageManager.then.items.enum,parentSchema:schema11.properties.guard.properties.packageManager.then.items,data:data46};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
}
}
else {
const err79 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/then/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.packageManager.then.type,parentSchema:schema11.properties.guard.properties.packageManager.then,data:data45};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
var _valid0 = _errs101 === errors;
valid29 = _valid0;
ifClause0 = "then";
}
else {
const _errs104 = errors;
if(!(((((((data45 === "npm") || (data45 === "yarn")) || (data45 === "pnpm")) || (data45 === "bun")) || (data45 === "uv")) || (data45 === "poetry")) || (data45 === "pip"))){
const err80 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/else/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.packageManager.else.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.packageManager.else.enum,parentSchema:schema11.properties.guard.properties.packageManager.else,data:data45};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
var _valid0 = _errs104 === errors;
valid29 = _valid0;
ifClause0 = "else";
}
if(!valid29){
const err81 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema11.properties.guard.properties.packageManager.if,parentSchema:schema11.properties.guard.properties.packageManager,data:data45};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
}
if(data32.prefer !== undefined){
let data47 = data32.prefer;
if((!(data47 && typeof data47 == "object" && !Array.isArray(data47))) && (data47 !== null)){
const err82 = {instancePath:instancePath+"/guard/prefer",schemaPath:"#/properties/guard/properties/prefer/type",keyword:"type",params:{type: schema11.properties.guard.properties.prefer.type},message:"must be object,null",schema:schema11.properties.guard.properties.prefer.type,parentSchema:schema11.properties.guard.properties.prefer,data:data47};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
if(data47 && typeof data47 == "object" && !Array.isArray(data47)){
for(const key13 in data47){
let data48 = data47[key13];
if(typeof data48 === "string"){
if(!pattern0.test(data48)){
const err83 = {instancePath:instancePath+"/guard/prefer/" + key13.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/guard/properties/prefer/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.guard.properties.prefer.additionalProperties,data:data48};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
}
else {
const err84 = {instancePath:instancePath+"/guard/prefer/" + key13.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/guard/properties/prefer/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.prefer.additionalProperties.type,parentSchema:schema11.properties.guard.properties.prefer.additionalProperties,data:data48};
if(vErrors === null){
vErrors = [err84];
}
else {
vErrors.push(err84);
}
errors++;
}
}
}
}
if(data32.commitMessages !== undefined){
let data49 = data32.commitMessages;
const _errs111 = errors;
let valid33 = true;
const _errs112 = errors;
if(!(data49 && typeof data49 == "object" && !Array.isArray(data49))){
const err85 = {};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
var _valid1 = _errs112 === errors;
errors = _errs111;
if(vErrors !== null){
if(_errs111){
vErrors.length = _errs111;
}
else {
vErrors = null;
}
}
let ifClause1;
if(_valid1){
const _errs114 = errors;
if(data49 && typeof data49 == "object" && !Array.isArray(data49)){
for(const key14 in data49){
if(!(((((((key14 === "conventional") || (key14 === "types")) || (key14 === "scopes")) || (key14 === "requireScope")) || (key14 === "maxDescriptionLength")) || (key14 === "maxBodyLineLength")) || (key14 === "trailer"))){
const err86 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.commitMessages.then,data:data49};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
}
if(data49.conventional !== undefined){
let data50 = data49.conventional;
if(typeof data50 !== "boolean"){
const err87 = {instancePath:instancePath+"/guard/commitMessages/conventional",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/conventional/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.conventional.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.conventional,data:data50};
if(vErrors === null){
vErrors = [err87];
}
else {
vErrors.push(err87);
}
errors++;
}
}
if(data49.types !== undefined){
let data51 = data49.types;
if(Array.isArray(data51)){
if(data51.length < 1){
const err88 = {instancePath:instancePath+"/guard/commitMessages/types",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types,data:data51};
if(vErrors === null){
vErrors = [err88];
}
else {
vErrors.push(err88);
}
errors++;
}
const len9 = data51.length;
for(let i9=0; i9<len9; i9++){
let data52 = data51[i9];
if(typeof data52 === "string"){
if(!pattern4.test(data52)){
const err89 = {instancePath:instancePath+"/guard/commitMessages/types/" + i9,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s():!]+$"},message:"must match pattern \""+"^[^\\s():!]+$"+"\"",schema:"^[^\\s():!]+$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types.items,data:data52};
if(vErrors === null){
vErrors = [err89];
}
else {
vErrors.push(err89);
}
errors++;
}
}
else {
const err90 = {instancePath:instancePath+"/guard/commitMessages/types/" + i9,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.types.items.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types.items,data:data52};
if(vErrors === null){
vErrors = [err90];
}
else {
vErrors.push(err90);
}
errors++;
}
}
}
else {
const err91 = {instancePath:instancePath+"/guard/commitMessages/types",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.commitMessages.then.properties.types.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types,data:data51};
if(vErrors === null){
vErrors = [err91];
}
else {
vErrors.push(err91);
}
errors++;
}
}
if(data49.scopes !== undefined){
let data53 = data49.scopes;
if(Array.isArray(data53)){
if(data53.length < 1){
const err92 = {instancePath:instancePath+"/guard/commitMessages/scopes",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes,data:data53};
if(vErrors === null){
vErrors = [err92];
}
else {
vErrors.push(err92);
}
errors++;
}
const len10 = data53.length;
for(let i10=0; i10<len10; i10++){
let data54 = data53[i10];
if(typeof data54 === "string"){
if(!pattern5.test(data54)){
const err93 = {instancePath:instancePath+"/guard/commitMessages/scopes/" + i10,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s(),]([^(),]*[^\\s(),])?$"},message:"must match pattern \""+"^[^\\s(),]([^(),]*[^\\s(),])?$"+"\"",schema:"^[^\\s(),]([^(),]*[^\\s(),])?$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items,data:data54};
if(vErrors === null){
vErrors = [err93];
}
else {
vErrors.push(err93);
}
errors++;
}
}
else {
const err94 = {instancePath:instancePath+"/guard/commitMessages/scopes/" + i10,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items,data:data54};
if(vErrors === null){
vErrors = [err94];
}
else {
vErrors.push(err94);
}
errors++;
}
}
}
else {
const err95 = {instancePath:instancePath+"/guard/commitMessages/scopes",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes,data:data53};
if(vErrors === null){
vErrors = [err95];
}
else {
vErrors.push(err95);
}
errors++;
}
}
if(data49.requireScope !== undefined){
let data55 = data49.requireScope;
if(typeof data55 !== "boolean"){
const err96 = {instancePath:instancePath+"/guard/commitMessages/requireScope",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/requireScope/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.requireScope.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.requireScope,data:data55};
if(vErrors === null){
vErrors = [err96];
}
else {
vErrors.push(err96);
}
errors++;
}
}
if(data49.maxDescriptionLength !== undefined){
let data56 = data49.maxDescriptionLength;
if(!(((typeof data56 == "number") && (!(data56 % 1) && !isNaN(data56))) && (isFinite(data56)))){
const err97 = {instancePath:instancePath+"/guard/commitMessages/maxDescriptionLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxDescriptionLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength,data:data56};
if(vErrors === null){
vErrors = [err97];
}
else {
vErrors.push(err97);
}
errors++;
}
if((typeof data56 == "number") && (isFinite(data56))){
if(data56 < 10 || isNaN(data56)){
const err98 = {instancePath:instancePath+"/guard/commitMessages/maxDescriptionLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxDescriptionLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength,data:data56};
if(vErrors === null){
vErrors = [err98];
}
else {
vErrors.push(err98);
}
errors++;
}
}
}
if(data49.maxBodyLineLength !== undefined){
let data57 = data49.maxBodyLineLength;
if(!(((typeof data57 == "number") && (!(data57 % 1) && !isNaN(data57))) && (isFinite(data57)))){
const err99 = {instancePath:instancePath+"/guard/commitMessages/maxBodyLineLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxBodyLineLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength,data:data57};
if(vErrors === null){
vErrors = [err99];
}
else {
vErrors.push(err99);
}
errors++;
}
if((typeof data57 == "number") && (isFinite(data57))){
if(data57 < 10 || isNaN(data57)){
const err100 = {instancePath:instancePath+"/guard/commitMessages/maxBodyLineLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxBodyLineLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength,data:data57};
if(vErrors === null){
vErrors = [err100];
}
else {
vErrors.push(err100);
}
errors++;
}
}
}
if(data49.trailer !== undefined){
let data58 = data49.trailer;
if(typeof data58 === "string"){
if(!pattern6.test(data58)){
const err101 = {instancePath:instancePath+"/guard/commitMessages/trailer",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/trailer/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.trailer,data:data58};
if(vErrors === null){
vErrors = [err101];
}
else {
vErrors.push(err101);
}
errors++;
}
}
else {
const err102 = {instancePath:instancePath+"/guard/commitMessages/trailer",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/trailer/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.trailer.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.trailer,data:data58};
if(vErrors === null){
vErrors = [err102];
}
else {
vErrors.push(err102);
}
errors++;
}
}
}
else {
const err103 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.guard.properties.commitMessages.then.type,parentSchema:schema11.properties.guard.properties.commitMessages.then,data:data49};
if(vErrors === null){
vErrors = [err103];
}
else {
vErrors.push(err103);
}
errors++;
}
var _valid1 = _errs114 === errors;
valid33 = _valid1;
ifClause1 = "then";
}
else {
const _errs135 = errors;
if(!((data49 === "conventional") || (data49 === false))){
const err104 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/else/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.commitMessages.else.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.commitMessages.else.enum,parentSchema:schema11.properties.guard.properties.commitMessages.else,data:data49};
if(vErrors === null){
vErrors = [err104];
}
else {
vErrors.push(err104);
}
errors++;
}
var _valid1 = _errs135 === errors;
valid33 = _valid1;
ifClause1 = "else";
}
if(!valid33){
const err105 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/if",keyword:"if",params:{failingKeyword: ifClause1},message:"must match \""+ifClause1+"\" schema",schema:schema11.properties.guard.properties.commitMessages.if,parentSchema:schema11.properties.guard.properties.commitMessages,data:data49};
if(vErrors === null){
vErrors = [err105];
}
else {
vErrors.push(err105);
}
errors++;
}
}
if(data32.gitHooks !== undefined){
let data59 = data32.gitHooks;
if(typeof data59 !== "boolean"){
const err106 = {instancePath:instancePath+"/guard/gitHooks",schemaPath:"#/properties/guard/properties/gitHooks/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.gitHooks.type,parentSchema:schema11.properties.guard.properties.gitHooks,data:data59};
if(vErrors === null){
vErrors = [err106];
}
else {
vErrors.push(err106);
}
errors++;
}
}
if(data32.secrets !== undefined){
let data60 = data32.secrets;
if(typeof data60 !== "boolean"){
const err107 = {instancePath:instancePath+"/guard/secrets",schemaPath:"#/properties/guard/properties/secrets/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.secrets.type,parentSchema:schema11.properties.guard.properties.secrets,data:data60};
if(vErrors === null){
vErrors = [err107];
}
else {
vErrors.push(err107);
}
errors++;
}
}
}
}
if(data.afterEdit !== undefined){
let data61 = data.afterEdit;
if((!(Array.isArray(data61))) && (data61 !== null)){
const err108 = {instancePath:instancePath+"/afterEdit",schemaPath:"#/properties/afterEdit/type",keyword:"type",params:{type: schema11.properties.afterEdit.type},message:"must be array,null",schema:schema11.properties.afterEdit.type,parentSchema:schema11.properties.afterEdit,data:data61};
if(vErrors === null){
vErrors = [err108];
}
else {
vErrors.push(err108);
}
errors++;
}
if(Array.isArray(data61)){
const len11 = data61.length;
for(let i11=0; i11<len11; i11++){
let data62 = data61[i11];
const _errs144 = errors;
let valid41 = true;
const _errs145 = errors;
if(data62 && typeof data62 == "object" && !Array.isArray(data62)){
if(data62.forbid !== undefined){
const err109 = {};
if(vErrors === null){
vErrors = [err109];
}
else {
vErrors.push(err109);
}
errors++;
}
}
var _valid2 = _errs145 === errors;
errors = _errs144;
if(vErrors !== null){
if(_errs144){
vErrors.length = _errs144;
}
else {
vErrors = null;
}
}
if(_valid2){
const _errs146 = errors;
if(data62 && typeof data62 == "object" && !Array.isArray(data62)){
if(data62.run === undefined){
const err110 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/then/required",keyword:"required",params:{missingProperty: "run"},message:"must have required property '"+"run"+"'",schema:schema11.properties.afterEdit.items.then.required,parentSchema:schema11.properties.afterEdit.items.then,data:data62};
if(vErrors === null){
vErrors = [err110];
}
else {
vErrors.push(err110);
}
errors++;
}
}
var _valid2 = _errs146 === errors;
valid41 = _valid2;
}
if(!valid41){
const err111 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.afterEdit.items.if,parentSchema:schema11.properties.afterEdit.items,data:data62};
if(vErrors === null){
vErrors = [err111];
}
else {
vErrors.push(err111);
}
errors++;
}
if(data62 && typeof data62 == "object" && !Array.isArray(data62)){
for(const key15 in data62){
if(!((((((key15 === "name") || (key15 === "when")) || (key15 === "run")) || (key15 === "timeout")) || (key15 === "forbid")) || (key15 === "message"))){
const err112 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.afterEdit.items,data:data62};
if(vErrors === null){
vErrors = [err112];
}
else {
vErrors.push(err112);
}
errors++;
}
}
if(data62.name !== undefined){
let data64 = data62.name;
if(typeof data64 === "string"){
if(!pattern0.test(data64)){
const err113 = {instancePath:instancePath+"/afterEdit/" + i11+"/name",schemaPath:"#/properties/afterEdit/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.name,data:data64};
if(vErrors === null){
vErrors = [err113];
}
else {
vErrors.push(err113);
}
errors++;
}
}
else {
const err114 = {instancePath:instancePath+"/afterEdit/" + i11+"/name",schemaPath:"#/properties/afterEdit/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.name.type,parentSchema:schema11.properties.afterEdit.items.properties.name,data:data64};
if(vErrors === null){
vErrors = [err114];
}
else {
vErrors.push(err114);
}
errors++;
}
}
if(data62.when !== undefined){
let data65 = data62.when;
if((!(Array.isArray(data65))) && (typeof data65 !== "string")){
const err115 = {instancePath:instancePath+"/afterEdit/" + i11+"/when",schemaPath:"#/properties/afterEdit/items/properties/when/type",keyword:"type",params:{type: schema11.properties.afterEdit.items.properties.when.type},message:"must be array,string",schema:schema11.properties.afterEdit.items.properties.when.type,parentSchema:schema11.properties.afterEdit.items.properties.when,data:data65};
if(vErrors === null){
vErrors = [err115];
}
else {
vErrors.push(err115);
}
errors++;
}
if(typeof data65 === "string"){
if(func2(data65) < 1){
const err116 = {instancePath:instancePath+"/afterEdit/" + i11+"/when",schemaPath:"#/properties/afterEdit/items/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.afterEdit.items.properties.when,data:data65};
if(vErrors === null){
vErrors = [err116];
}
else {
vErrors.push(err116);
}
errors++;
}
}
if(Array.isArray(data65)){
const len12 = data65.length;
for(let i12=0; i12<len12; i12++){
let data66 = data65[i12];
if(typeof data66 === "string"){
if(func2(data66) < 1){
const err117 = {instancePath:instancePath+"/afterEdit/" + i11+"/when/" + i12,schemaPath:"#/properties/afterEdit/items/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.afterEdit.items.properties.when.items,data:data66};
if(vErrors === null){
vErrors = [err117];
}
else {
vErrors.push(err117);
}
errors++;
}
}
else {
const err118 = {instancePath:instancePath+"/afterEdit/" + i11+"/when/" + i12,schemaPath:"#/properties/afterEdit/items/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.when.items.type,parentSchema:schema11.properties.afterEdit.items.properties.when.items,data:data66};
if(vErrors === null){
vErrors = [err118];
}
else {
vErrors.push(err118);
}
errors++;
}
}
}
}
if(data62.run !== undefined){
let data67 = data62.run;
if(typeof data67 === "string"){
if(!pattern0.test(data67)){
const err119 = {instancePath:instancePath+"/afterEdit/" + i11+"/run",schemaPath:"#/properties/afterEdit/items/properties/run/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.run,data:data67};
if(vErrors === null){
vErrors = [err119];
}
else {
vErrors.push(err119);
}
errors++;
}
}
else {
const err120 = {instancePath:instancePath+"/afterEdit/" + i11+"/run",schemaPath:"#/properties/afterEdit/items/properties/run/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.run.type,parentSchema:schema11.properties.afterEdit.items.properties.run,data:data67};
if(vErrors === null){
vErrors = [err120];
}
else {
vErrors.push(err120);
}
errors++;
}
}
if(data62.timeout !== undefined){
let data68 = data62.timeout;
if((typeof data68 == "number") && (isFinite(data68))){
if(data68 > 300 || isNaN(data68)){
const err121 = {instancePath:instancePath+"/afterEdit/" + i11+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 300},message:"must be <= 300",schema:300,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data68};
if(vErrors === null){
vErrors = [err121];
}
else {
vErrors.push(err121);
}
errors++;
}
if(data68 <= 0 || isNaN(data68)){
const err122 = {instancePath:instancePath+"/afterEdit/" + i11+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data68};
if(vErrors === null){
vErrors = [err122];
}
else {
vErrors.push(err122);
}
errors++;
}
}
else {
const err123 = {instancePath:instancePath+"/afterEdit/" + i11+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.afterEdit.items.properties.timeout.type,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data68};
if(vErrors === null){
vErrors = [err123];
}
else {
vErrors.push(err123);
}
errors++;
}
}
if(data62.forbid !== undefined){
let data69 = data62.forbid;
if(typeof data69 !== "string"){
const err124 = {instancePath:instancePath+"/afterEdit/" + i11+"/forbid",schemaPath:"#/properties/afterEdit/items/properties/forbid/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.forbid.type,parentSchema:schema11.properties.afterEdit.items.properties.forbid,data:data69};
if(vErrors === null){
vErrors = [err124];
}
else {
vErrors.push(err124);
}
errors++;
}
}
if(data62.message !== undefined){
let data70 = data62.message;
if(typeof data70 === "string"){
if(!pattern0.test(data70)){
const err125 = {instancePath:instancePath+"/afterEdit/" + i11+"/message",schemaPath:"#/properties/afterEdit/items/properties/message/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.message,data:data70};
if(vErrors === null){
vErrors = [err125];
}
else {
vErrors.push(err125);
}
errors++;
}
}
else {
const err126 = {instancePath:instancePath+"/afterEdit/" + i11+"/message",schemaPath:"#/properties/afterEdit/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.message.type,parentSchema:schema11.properties.afterEdit.items.properties.message,data:data70};
if(vErrors === null){
vErrors = [err126];
}
else {
vErrors.push(err126);
}
errors++;
}
}
}
else {
const err127 = {instancePath:instancePath+"/afterEdit/" + i11,schemaPath:"#/properties/afterEdit/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.afterEdit.items.type,parentSchema:schema11.properties.afterEdit.items,data:data62};
if(vErrors === null){
vErrors = [err127];
}
else {
vErrors.push(err127);
}
errors++;
}
}
}
}
}
validate10.errors = vErrors;
return errors === 0;
}

