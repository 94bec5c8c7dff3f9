// @ts-nocheck
// Generated from config.schema.ts by `pnpm generate`.
export default validate10 as import('../../../syntax/schema.ts').Validator;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"claire.yaml","type":["object","null"],"x-expected":"a map of settings","additionalProperties":false,"properties":{"version":{"description":"The format of this file. Without it, 1.","const":1},"audit":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"ignore":{"description":"Paths to leave out, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"onWrite":{"description":"Whether the plugin checks the configuration that Claude writes.","type":"boolean"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}},"naming":{"description":"For each kind, a regular expression that its names must match.","type":"object","x-expected":"a map","additionalProperties":false,"properties":{"skill":{"type":"string","x-expected":"a regular expression in quotes"},"command":{"type":"string","x-expected":"a regular expression in quotes"},"agent":{"type":"string","x-expected":"a regular expression in quotes"}}},"overrides":{"description":"Severities for some files or lines. A later override wins.","type":"array","items":{"type":"object","additionalProperties":false,"required":["files","rules"],"properties":{"files":{"description":"The paths, written as in .gitignore.","type":"array","items":{"type":"string","minLength":1,"x-expected":"a path pattern"}},"containing":{"description":"Only the lines that hold this text.","type":"string"},"rules":{"description":"A new severity for each rule named, or \"off\".","type":"object","additionalProperties":{"enum":["error","warning","suggestion","off"]}}}}}}},"docs":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"terms":{"description":"For each word or phrase to avoid in the docs, the one to write.","type":"object","x-expected":"a map","additionalProperties":{"type":"string","pattern":"\\S","x-expected":"text"}}}},"commit":{"description":"The form of commit messages. It switches no guard on.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"conventional":{"description":"Without it, true.","type":"boolean"},"types":{"description":"The types allowed, in place of the usual ones.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s():!]+$","x-expected":"one word, such as feat"}},"scopes":{"description":"The scopes allowed. Without it, any.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s(),]([^(),]*[^\\s(),])?$","x-expected":"a name without brackets or commas"}},"requireScope":{"description":"Without it, false.","type":"boolean"},"maxSubjectLength":{"description":"Of the whole first line. Without it, any.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"maxDescriptionLength":{"description":"Without it, 49.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"maxBodyLineLength":{"description":"Without it, 72.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"allowCapital":{"description":"At the start of the description. Without it, false.","type":"boolean"},"allowFullStop":{"description":"At the end of the subject. Without it, false.","type":"boolean"},"pairBreaking":{"description":"Whether a \"!\" and a \"BREAKING CHANGE:\" footer need each other. Without it, true.","type":"boolean"},"trailer":{"description":"A trailer that each message needs, such as Signed-off-by.","type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$","x-expected":"the name of a trailer, such as Signed-off-by"}}},"task":{"type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"maxRounds":{"description":"How many verdicts may send a task back before you decide. Without it, 3.","type":"integer","minimum":1,"x-expected":"a whole number, 1 or more"}}},"gate":{"description":"What must hold before Claude stops.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"checks":{"description":"Commands that must pass once the conversation has changed a file.","type":["array","null"],"x-expected":"a list","items":{"type":"object","x-expected":"a map with \"name\" and \"run\"","additionalProperties":false,"required":["run"],"properties":{"name":{"description":"What messages call it. Without it, the command.","type":"string","pattern":"\\S","x-expected":"text"},"run":{"description":"A shell command, run in the top folder of the project.","type":"string","pattern":"\\S","x-expected":"text"},"when":{"description":"The changes that call for it. Without it, any.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"timeout":{"description":"Without it, 120.","type":"number","exclusiveMinimum":0,"maximum":1800,"x-expected":"a number of seconds, up to 1800"}}}},"obligations":{"type":["object","null"],"x-expected":"a map such as { tests: true, docs: true }","additionalProperties":false,"properties":{"tests":{"description":"Changed source needs a related test changed or run.","type":"boolean"},"docs":{"description":"Changed source needs a related doc updated.","type":"boolean"},"exclude":{"description":"Files that owe nothing.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"}}},"maxBlocks":{"description":"How often the same problem blocks. Without it, 2.","type":"integer","minimum":0,"maximum":5,"x-expected":"a whole number from 0 to 5"}}},"guard":{"description":"What is checked before a tool runs.","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"destructive":{"description":"Stops commands that destroy work.","type":"boolean"},"rules":{"description":"For each destructive rule named: \"off\", \"ask\" or \"deny\".","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"rm-root":{"enum":["off","ask","deny"]},"rm-home":{"enum":["off","ask","deny"]},"rm-project":{"enum":["off","ask","deny"]},"rm-git-dir":{"enum":["off","ask","deny"]},"rm-vital-folder":{"enum":["off","ask","deny"]},"rm-unset-variable":{"enum":["off","ask","deny"]},"git-reset-hard":{"enum":["off","ask","deny"]},"git-clean":{"enum":["off","ask","deny"]},"git-checkout-discard":{"enum":["off","ask","deny"]},"git-restore-discard":{"enum":["off","ask","deny"]},"git-worktree-force-remove":{"enum":["off","ask","deny"]},"git-stash-clear":{"enum":["off","ask","deny"]},"git-stash-drop":{"enum":["off","ask","deny"]},"git-branch-force-delete":{"enum":["off","ask","deny"]},"git-reflog-expire":{"enum":["off","ask","deny"]},"git-force-push":{"enum":["off","ask","deny"]},"git-push-delete":{"enum":["off","ask","deny"]},"device":{"enum":["off","ask","deny"]},"sql-drop":{"enum":["off","ask","deny"]},"sql-delete-all":{"enum":["off","ask","deny"]}}},"overrides":{"description":"Rules for some folders. Read only from the user's own file.","type":"array","items":{"type":"object","additionalProperties":false,"required":["folder","rules"],"properties":{"folder":{"description":"An absolute path, or one from ~.","type":"string","pattern":"\\S","x-expected":"text"},"rules":{"description":"For each destructive rule named: \"off\", \"ask\" or \"deny\".","type":["object","null"],"x-expected":"a map","additionalProperties":false,"properties":{"rm-root":{"enum":["off","ask","deny"]},"rm-home":{"enum":["off","ask","deny"]},"rm-project":{"enum":["off","ask","deny"]},"rm-git-dir":{"enum":["off","ask","deny"]},"rm-vital-folder":{"enum":["off","ask","deny"]},"rm-unset-variable":{"enum":["off","ask","deny"]},"git-reset-hard":{"enum":["off","ask","deny"]},"git-clean":{"enum":["off","ask","deny"]},"git-checkout-discard":{"enum":["off","ask","deny"]},"git-restore-discard":{"enum":["off","ask","deny"]},"git-worktree-force-remove":{"enum":["off","ask","deny"]},"git-stash-clear":{"enum":["off","ask","deny"]},"git-stash-drop":{"enum":["off","ask","deny"]},"git-branch-force-delete":{"enum":["off","ask","deny"]},"git-reflog-expire":{"enum":["off","ask","deny"]},"git-force-push":{"enum":["off","ask","deny"]},"git-push-delete":{"enum":["off","ask","deny"]},"device":{"enum":["off","ask","deny"]},"sql-drop":{"enum":["off","ask","deny"]},"sql-delete-all":{"enum":["off","ask","deny"]}}}}}},"protect":{"description":"Paths that Claude must not write.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"packageManager":{"description":"The package manager to use, or one for each language.","if":{"type":"array"},"then":{"type":"array","items":{"enum":["npm","yarn","pnpm","bun","uv","poetry","pip"]}},"else":{"enum":["npm","yarn","pnpm","bun","uv","poetry","pip"]}},"prefer":{"description":"For each command named, the one to use in its place.","type":["object","null"],"x-expected":"a map","additionalProperties":{"type":"string","pattern":"\\S","x-expected":"text"}},"commitMessages":{"description":"Holds Claude to the form of commit messages. A map has the keys of \"commit\".","if":{"type":"object"},"then":{"type":"object","additionalProperties":false,"properties":{"conventional":{"description":"Without it, true.","type":"boolean"},"types":{"description":"The types allowed, in place of the usual ones.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s():!]+$","x-expected":"one word, such as feat"}},"scopes":{"description":"The scopes allowed. Without it, any.","type":"array","minItems":1,"items":{"type":"string","pattern":"^[^\\s(),]([^(),]*[^\\s(),])?$","x-expected":"a name without brackets or commas"}},"requireScope":{"description":"Without it, false.","type":"boolean"},"maxSubjectLength":{"description":"Of the whole first line. Without it, any.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"maxDescriptionLength":{"description":"Without it, 49.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"maxBodyLineLength":{"description":"Without it, 72.","type":"integer","minimum":10,"x-expected":"a whole number, 10 or more"},"allowCapital":{"description":"At the start of the description. Without it, false.","type":"boolean"},"allowFullStop":{"description":"At the end of the subject. Without it, false.","type":"boolean"},"pairBreaking":{"description":"Whether a \"!\" and a \"BREAKING CHANGE:\" footer need each other. Without it, true.","type":"boolean"},"trailer":{"description":"A trailer that each message needs, such as Signed-off-by.","type":"string","pattern":"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$","x-expected":"the name of a trailer, such as Signed-off-by"}}},"else":{"enum":["conventional",false]}},"gitHooks":{"description":"Stops --no-verify and other ways around git hooks. Without it, on where \"destructive\" or \"commitMessages\" is.","type":"boolean"},"secrets":{"description":"Stops a credential from being written to a file that git does not ignore.","type":"boolean"}}},"afterEdit":{"description":"What happens after Claude writes a file.","type":["array","null"],"x-expected":"a list","items":{"type":"object","x-expected":"a map with \"run\" or \"forbid\"","additionalProperties":false,"if":{"properties":{"forbid":false}},"then":{"required":["run"]},"properties":{"name":{"description":"What messages call it.","type":"string","pattern":"\\S","x-expected":"text"},"when":{"description":"The files that it is for. Without it, all.","type":["array","string"],"items":{"type":"string","minLength":1,"x-expected":"a path pattern"},"minLength":1,"x-expected":"a path pattern or a list of them"},"run":{"description":"A shell command, in which {file} stands for the file.","type":"string","pattern":"\\S","x-expected":"text"},"timeout":{"description":"Without it, 30.","type":"number","exclusiveMinimum":0,"maximum":300,"x-expected":"a number of seconds, up to 300"},"forbid":{"description":"What the added text must not match.","type":"string","x-expected":"a regular expression in quotes"},"message":{"description":"What Claude is told when the step objects.","type":"string","pattern":"\\S","x-expected":"text"}}}}}};
const func2 = require("ajv/dist/runtime/ucs2length").default;
const func4 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("\\S", "u");
const pattern1 = new RegExp("^[^\\s():!]+$", "u");
const pattern2 = new RegExp("^[^\\s(),]([^(),]*[^\\s(),])?$", "u");
const pattern3 = new RegExp("^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$", "u");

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
if(!((((((((key0 === "version") || (key0 === "audit")) || (key0 === "docs")) || (key0 === "commit")) || (key0 === "task")) || (key0 === "gate")) || (key0 === "guard")) || (key0 === "afterEdit"))){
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
if(data.docs !== undefined){
let data18 = data.docs;
if((!(data18 && typeof data18 == "object" && !Array.isArray(data18))) && (data18 !== null)){
const err27 = {instancePath:instancePath+"/docs",schemaPath:"#/properties/docs/type",keyword:"type",params:{type: schema11.properties.docs.type},message:"must be object,null",schema:schema11.properties.docs.type,parentSchema:schema11.properties.docs,data:data18};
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
if(!(key6 === "terms")){
const err28 = {instancePath:instancePath+"/docs",schemaPath:"#/properties/docs/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.docs,data:data18};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
if(data18.terms !== undefined){
let data19 = data18.terms;
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const key7 in data19){
let data20 = data19[key7];
if(typeof data20 === "string"){
if(!pattern0.test(data20)){
const err29 = {instancePath:instancePath+"/docs/terms/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/docs/properties/terms/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.docs.properties.terms.additionalProperties,data:data20};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
else {
const err30 = {instancePath:instancePath+"/docs/terms/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/docs/properties/terms/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.docs.properties.terms.additionalProperties.type,parentSchema:schema11.properties.docs.properties.terms.additionalProperties,data:data20};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
}
else {
const err31 = {instancePath:instancePath+"/docs/terms",schemaPath:"#/properties/docs/properties/terms/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.docs.properties.terms.type,parentSchema:schema11.properties.docs.properties.terms,data:data19};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
}
}
if(data.commit !== undefined){
let data21 = data.commit;
if((!(data21 && typeof data21 == "object" && !Array.isArray(data21))) && (data21 !== null)){
const err32 = {instancePath:instancePath+"/commit",schemaPath:"#/properties/commit/type",keyword:"type",params:{type: schema11.properties.commit.type},message:"must be object,null",schema:schema11.properties.commit.type,parentSchema:schema11.properties.commit,data:data21};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
for(const key8 in data21){
if(!(func4.call(schema11.properties.commit.properties, key8))){
const err33 = {instancePath:instancePath+"/commit",schemaPath:"#/properties/commit/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.commit,data:data21};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
if(data21.conventional !== undefined){
let data22 = data21.conventional;
if(typeof data22 !== "boolean"){
const err34 = {instancePath:instancePath+"/commit/conventional",schemaPath:"#/properties/commit/properties/conventional/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.commit.properties.conventional.type,parentSchema:schema11.properties.commit.properties.conventional,data:data22};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
if(data21.types !== undefined){
let data23 = data21.types;
if(Array.isArray(data23)){
if(data23.length < 1){
const err35 = {instancePath:instancePath+"/commit/types",schemaPath:"#/properties/commit/properties/types/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.commit.properties.types,data:data23};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
const len3 = data23.length;
for(let i3=0; i3<len3; i3++){
let data24 = data23[i3];
if(typeof data24 === "string"){
if(!pattern1.test(data24)){
const err36 = {instancePath:instancePath+"/commit/types/" + i3,schemaPath:"#/properties/commit/properties/types/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s():!]+$"},message:"must match pattern \""+"^[^\\s():!]+$"+"\"",schema:"^[^\\s():!]+$",parentSchema:schema11.properties.commit.properties.types.items,data:data24};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
else {
const err37 = {instancePath:instancePath+"/commit/types/" + i3,schemaPath:"#/properties/commit/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commit.properties.types.items.type,parentSchema:schema11.properties.commit.properties.types.items,data:data24};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
}
else {
const err38 = {instancePath:instancePath+"/commit/types",schemaPath:"#/properties/commit/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.commit.properties.types.type,parentSchema:schema11.properties.commit.properties.types,data:data23};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
if(data21.scopes !== undefined){
let data25 = data21.scopes;
if(Array.isArray(data25)){
if(data25.length < 1){
const err39 = {instancePath:instancePath+"/commit/scopes",schemaPath:"#/properties/commit/properties/scopes/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.commit.properties.scopes,data:data25};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
const len4 = data25.length;
for(let i4=0; i4<len4; i4++){
let data26 = data25[i4];
if(typeof data26 === "string"){
if(!pattern2.test(data26)){
const err40 = {instancePath:instancePath+"/commit/scopes/" + i4,schemaPath:"#/properties/commit/properties/scopes/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s(),]([^(),]*[^\\s(),])?$"},message:"must match pattern \""+"^[^\\s(),]([^(),]*[^\\s(),])?$"+"\"",schema:"^[^\\s(),]([^(),]*[^\\s(),])?$",parentSchema:schema11.properties.commit.properties.scopes.items,data:data26};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
else {
const err41 = {instancePath:instancePath+"/commit/scopes/" + i4,schemaPath:"#/properties/commit/properties/scopes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commit.properties.scopes.items.type,parentSchema:schema11.properties.commit.properties.scopes.items,data:data26};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
}
else {
const err42 = {instancePath:instancePath+"/commit/scopes",schemaPath:"#/properties/commit/properties/scopes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.commit.properties.scopes.type,parentSchema:schema11.properties.commit.properties.scopes,data:data25};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
if(data21.requireScope !== undefined){
let data27 = data21.requireScope;
if(typeof data27 !== "boolean"){
const err43 = {instancePath:instancePath+"/commit/requireScope",schemaPath:"#/properties/commit/properties/requireScope/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.commit.properties.requireScope.type,parentSchema:schema11.properties.commit.properties.requireScope,data:data27};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
if(data21.maxSubjectLength !== undefined){
let data28 = data21.maxSubjectLength;
if(!(((typeof data28 == "number") && (!(data28 % 1) && !isNaN(data28))) && (isFinite(data28)))){
const err44 = {instancePath:instancePath+"/commit/maxSubjectLength",schemaPath:"#/properties/commit/properties/maxSubjectLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.commit.properties.maxSubjectLength.type,parentSchema:schema11.properties.commit.properties.maxSubjectLength,data:data28};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if((typeof data28 == "number") && (isFinite(data28))){
if(data28 < 10 || isNaN(data28)){
const err45 = {instancePath:instancePath+"/commit/maxSubjectLength",schemaPath:"#/properties/commit/properties/maxSubjectLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.commit.properties.maxSubjectLength,data:data28};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
}
if(data21.maxDescriptionLength !== undefined){
let data29 = data21.maxDescriptionLength;
if(!(((typeof data29 == "number") && (!(data29 % 1) && !isNaN(data29))) && (isFinite(data29)))){
const err46 = {instancePath:instancePath+"/commit/maxDescriptionLength",schemaPath:"#/properties/commit/properties/maxDescriptionLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.commit.properties.maxDescriptionLength.type,parentSchema:schema11.properties.commit.properties.maxDescriptionLength,data:data29};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
if((typeof data29 == "number") && (isFinite(data29))){
if(data29 < 10 || isNaN(data29)){
const err47 = {instancePath:instancePath+"/commit/maxDescriptionLength",schemaPath:"#/properties/commit/properties/maxDescriptionLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.commit.properties.maxDescriptionLength,data:data29};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
}
if(data21.maxBodyLineLength !== undefined){
let data30 = data21.maxBodyLineLength;
if(!(((typeof data30 == "number") && (!(data30 % 1) && !isNaN(data30))) && (isFinite(data30)))){
const err48 = {instancePath:instancePath+"/commit/maxBodyLineLength",schemaPath:"#/properties/commit/properties/maxBodyLineLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.commit.properties.maxBodyLineLength.type,parentSchema:schema11.properties.commit.properties.maxBodyLineLength,data:data30};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if((typeof data30 == "number") && (isFinite(data30))){
if(data30 < 10 || isNaN(data30)){
const err49 = {instancePath:instancePath+"/commit/maxBodyLineLength",schemaPath:"#/properties/commit/properties/maxBodyLineLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.commit.properties.maxBodyLineLength,data:data30};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
}
if(data21.allowCapital !== undefined){
let data31 = data21.allowCapital;
if(typeof data31 !== "boolean"){
const err50 = {instancePath:instancePath+"/commit/allowCapital",schemaPath:"#/properties/commit/properties/allowCapital/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.commit.properties.allowCapital.type,parentSchema:schema11.properties.commit.properties.allowCapital,data:data31};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
if(data21.allowFullStop !== undefined){
let data32 = data21.allowFullStop;
if(typeof data32 !== "boolean"){
const err51 = {instancePath:instancePath+"/commit/allowFullStop",schemaPath:"#/properties/commit/properties/allowFullStop/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.commit.properties.allowFullStop.type,parentSchema:schema11.properties.commit.properties.allowFullStop,data:data32};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
if(data21.pairBreaking !== undefined){
let data33 = data21.pairBreaking;
if(typeof data33 !== "boolean"){
const err52 = {instancePath:instancePath+"/commit/pairBreaking",schemaPath:"#/properties/commit/properties/pairBreaking/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.commit.properties.pairBreaking.type,parentSchema:schema11.properties.commit.properties.pairBreaking,data:data33};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
}
if(data21.trailer !== undefined){
let data34 = data21.trailer;
if(typeof data34 === "string"){
if(!pattern3.test(data34)){
const err53 = {instancePath:instancePath+"/commit/trailer",schemaPath:"#/properties/commit/properties/trailer/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$",parentSchema:schema11.properties.commit.properties.trailer,data:data34};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
}
else {
const err54 = {instancePath:instancePath+"/commit/trailer",schemaPath:"#/properties/commit/properties/trailer/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.commit.properties.trailer.type,parentSchema:schema11.properties.commit.properties.trailer,data:data34};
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
if(data.task !== undefined){
let data35 = data.task;
if((!(data35 && typeof data35 == "object" && !Array.isArray(data35))) && (data35 !== null)){
const err55 = {instancePath:instancePath+"/task",schemaPath:"#/properties/task/type",keyword:"type",params:{type: schema11.properties.task.type},message:"must be object,null",schema:schema11.properties.task.type,parentSchema:schema11.properties.task,data:data35};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
if(data35 && typeof data35 == "object" && !Array.isArray(data35)){
for(const key9 in data35){
if(!(key9 === "maxRounds")){
const err56 = {instancePath:instancePath+"/task",schemaPath:"#/properties/task/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.task,data:data35};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
if(data35.maxRounds !== undefined){
let data36 = data35.maxRounds;
if(!(((typeof data36 == "number") && (!(data36 % 1) && !isNaN(data36))) && (isFinite(data36)))){
const err57 = {instancePath:instancePath+"/task/maxRounds",schemaPath:"#/properties/task/properties/maxRounds/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.task.properties.maxRounds.type,parentSchema:schema11.properties.task.properties.maxRounds,data:data36};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
if((typeof data36 == "number") && (isFinite(data36))){
if(data36 < 1 || isNaN(data36)){
const err58 = {instancePath:instancePath+"/task/maxRounds",schemaPath:"#/properties/task/properties/maxRounds/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1",schema:1,parentSchema:schema11.properties.task.properties.maxRounds,data:data36};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
}
}
}
}
if(data.gate !== undefined){
let data37 = data.gate;
if((!(data37 && typeof data37 == "object" && !Array.isArray(data37))) && (data37 !== null)){
const err59 = {instancePath:instancePath+"/gate",schemaPath:"#/properties/gate/type",keyword:"type",params:{type: schema11.properties.gate.type},message:"must be object,null",schema:schema11.properties.gate.type,parentSchema:schema11.properties.gate,data:data37};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
if(data37 && typeof data37 == "object" && !Array.isArray(data37)){
for(const key10 in data37){
if(!(((key10 === "checks") || (key10 === "obligations")) || (key10 === "maxBlocks"))){
const err60 = {instancePath:instancePath+"/gate",schemaPath:"#/properties/gate/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate,data:data37};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
if(data37.checks !== undefined){
let data38 = data37.checks;
if((!(Array.isArray(data38))) && (data38 !== null)){
const err61 = {instancePath:instancePath+"/gate/checks",schemaPath:"#/properties/gate/properties/checks/type",keyword:"type",params:{type: schema11.properties.gate.properties.checks.type},message:"must be array,null",schema:schema11.properties.gate.properties.checks.type,parentSchema:schema11.properties.gate.properties.checks,data:data38};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
if(Array.isArray(data38)){
const len5 = data38.length;
for(let i5=0; i5<len5; i5++){
let data39 = data38[i5];
if(data39 && typeof data39 == "object" && !Array.isArray(data39)){
if(data39.run === undefined){
const err62 = {instancePath:instancePath+"/gate/checks/" + i5,schemaPath:"#/properties/gate/properties/checks/items/required",keyword:"required",params:{missingProperty: "run"},message:"must have required property '"+"run"+"'",schema:schema11.properties.gate.properties.checks.items.required,parentSchema:schema11.properties.gate.properties.checks.items,data:data39};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
for(const key11 in data39){
if(!((((key11 === "name") || (key11 === "run")) || (key11 === "when")) || (key11 === "timeout"))){
const err63 = {instancePath:instancePath+"/gate/checks/" + i5,schemaPath:"#/properties/gate/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate.properties.checks.items,data:data39};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
}
if(data39.name !== undefined){
let data40 = data39.name;
if(typeof data40 === "string"){
if(!pattern0.test(data40)){
const err64 = {instancePath:instancePath+"/gate/checks/" + i5+"/name",schemaPath:"#/properties/gate/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.gate.properties.checks.items.properties.name,data:data40};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
}
else {
const err65 = {instancePath:instancePath+"/gate/checks/" + i5+"/name",schemaPath:"#/properties/gate/properties/checks/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.name.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.name,data:data40};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
if(data39.run !== undefined){
let data41 = data39.run;
if(typeof data41 === "string"){
if(!pattern0.test(data41)){
const err66 = {instancePath:instancePath+"/gate/checks/" + i5+"/run",schemaPath:"#/properties/gate/properties/checks/items/properties/run/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.gate.properties.checks.items.properties.run,data:data41};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
else {
const err67 = {instancePath:instancePath+"/gate/checks/" + i5+"/run",schemaPath:"#/properties/gate/properties/checks/items/properties/run/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.run.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.run,data:data41};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
}
if(data39.when !== undefined){
let data42 = data39.when;
if((!(Array.isArray(data42))) && (typeof data42 !== "string")){
const err68 = {instancePath:instancePath+"/gate/checks/" + i5+"/when",schemaPath:"#/properties/gate/properties/checks/items/properties/when/type",keyword:"type",params:{type: schema11.properties.gate.properties.checks.items.properties.when.type},message:"must be array,string",schema:schema11.properties.gate.properties.checks.items.properties.when.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.when,data:data42};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
if(typeof data42 === "string"){
if(func2(data42) < 1){
const err69 = {instancePath:instancePath+"/gate/checks/" + i5+"/when",schemaPath:"#/properties/gate/properties/checks/items/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.checks.items.properties.when,data:data42};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(Array.isArray(data42)){
const len6 = data42.length;
for(let i6=0; i6<len6; i6++){
let data43 = data42[i6];
if(typeof data43 === "string"){
if(func2(data43) < 1){
const err70 = {instancePath:instancePath+"/gate/checks/" + i5+"/when/" + i6,schemaPath:"#/properties/gate/properties/checks/items/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.checks.items.properties.when.items,data:data43};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
else {
const err71 = {instancePath:instancePath+"/gate/checks/" + i5+"/when/" + i6,schemaPath:"#/properties/gate/properties/checks/items/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.checks.items.properties.when.items.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.when.items,data:data43};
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
}
if(data39.timeout !== undefined){
let data44 = data39.timeout;
if((typeof data44 == "number") && (isFinite(data44))){
if(data44 > 1800 || isNaN(data44)){
const err72 = {instancePath:instancePath+"/gate/checks/" + i5+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1800},message:"must be <= 1800",schema:1800,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data44};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
if(data44 <= 0 || isNaN(data44)){
const err73 = {instancePath:instancePath+"/gate/checks/" + i5+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data44};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
else {
const err74 = {instancePath:instancePath+"/gate/checks/" + i5+"/timeout",schemaPath:"#/properties/gate/properties/checks/items/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.gate.properties.checks.items.properties.timeout.type,parentSchema:schema11.properties.gate.properties.checks.items.properties.timeout,data:data44};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
}
}
else {
const err75 = {instancePath:instancePath+"/gate/checks/" + i5,schemaPath:"#/properties/gate/properties/checks/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.gate.properties.checks.items.type,parentSchema:schema11.properties.gate.properties.checks.items,data:data39};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
}
}
if(data37.obligations !== undefined){
let data45 = data37.obligations;
if((!(data45 && typeof data45 == "object" && !Array.isArray(data45))) && (data45 !== null)){
const err76 = {instancePath:instancePath+"/gate/obligations",schemaPath:"#/properties/gate/properties/obligations/type",keyword:"type",params:{type: schema11.properties.gate.properties.obligations.type},message:"must be object,null",schema:schema11.properties.gate.properties.obligations.type,parentSchema:schema11.properties.gate.properties.obligations,data:data45};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
if(data45 && typeof data45 == "object" && !Array.isArray(data45)){
for(const key12 in data45){
if(!(((key12 === "tests") || (key12 === "docs")) || (key12 === "exclude"))){
const err77 = {instancePath:instancePath+"/gate/obligations",schemaPath:"#/properties/gate/properties/obligations/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.gate.properties.obligations,data:data45};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
}
if(data45.tests !== undefined){
let data46 = data45.tests;
if(typeof data46 !== "boolean"){
const err78 = {instancePath:instancePath+"/gate/obligations/tests",schemaPath:"#/properties/gate/properties/obligations/properties/tests/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.gate.properties.obligations.properties.tests.type,parentSchema:schema11.properties.gate.properties.obligations.properties.tests,data:data46};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
}
if(data45.docs !== undefined){
let data47 = data45.docs;
if(typeof data47 !== "boolean"){
const err79 = {instancePath:instancePath+"/gate/obligations/docs",schemaPath:"#/properties/gate/properties/obligations/properties/docs/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.gate.properties.obligations.properties.docs.type,parentSchema:schema11.properties.gate.properties.obligations.properties.docs,data:data47};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
}
if(data45.exclude !== undefined){
let data48 = data45.exclude;
if((!(Array.isArray(data48))) && (typeof data48 !== "string")){
const err80 = {instancePath:instancePath+"/gate/obligations/exclude",schemaPath:"#/properties/gate/properties/obligations/properties/exclude/type",keyword:"type",params:{type: schema11.properties.gate.properties.obligations.properties.exclude.type},message:"must be array,string",schema:schema11.properties.gate.properties.obligations.properties.exclude.type,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude,data:data48};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
if(typeof data48 === "string"){
if(func2(data48) < 1){
const err81 = {instancePath:instancePath+"/gate/obligations/exclude",schemaPath:"#/properties/gate/properties/obligations/properties/exclude/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude,data:data48};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
}
if(Array.isArray(data48)){
const len7 = data48.length;
for(let i7=0; i7<len7; i7++){
let data49 = data48[i7];
if(typeof data49 === "string"){
if(func2(data49) < 1){
const err82 = {instancePath:instancePath+"/gate/obligations/exclude/" + i7,schemaPath:"#/properties/gate/properties/obligations/properties/exclude/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude.items,data:data49};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
}
else {
const err83 = {instancePath:instancePath+"/gate/obligations/exclude/" + i7,schemaPath:"#/properties/gate/properties/obligations/properties/exclude/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.gate.properties.obligations.properties.exclude.items.type,parentSchema:schema11.properties.gate.properties.obligations.properties.exclude.items,data:data49};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
}
}
}
}
}
if(data37.maxBlocks !== undefined){
let data50 = data37.maxBlocks;
if(!(((typeof data50 == "number") && (!(data50 % 1) && !isNaN(data50))) && (isFinite(data50)))){
const err84 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.gate.properties.maxBlocks.type,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data50};
if(vErrors === null){
vErrors = [err84];
}
else {
vErrors.push(err84);
}
errors++;
}
if((typeof data50 == "number") && (isFinite(data50))){
if(data50 > 5 || isNaN(data50)){
const err85 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/maximum",keyword:"maximum",params:{comparison: "<=", limit: 5},message:"must be <= 5",schema:5,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data50};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
if(data50 < 0 || isNaN(data50)){
const err86 = {instancePath:instancePath+"/gate/maxBlocks",schemaPath:"#/properties/gate/properties/maxBlocks/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0",schema:0,parentSchema:schema11.properties.gate.properties.maxBlocks,data:data50};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
}
}
}
}
if(data.guard !== undefined){
let data51 = data.guard;
if((!(data51 && typeof data51 == "object" && !Array.isArray(data51))) && (data51 !== null)){
const err87 = {instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/type",keyword:"type",params:{type: schema11.properties.guard.type},message:"must be object,null",schema:schema11.properties.guard.type,parentSchema:schema11.properties.guard,data:data51};
if(vErrors === null){
vErrors = [err87];
}
else {
vErrors.push(err87);
}
errors++;
}
if(data51 && typeof data51 == "object" && !Array.isArray(data51)){
for(const key13 in data51){
if(!(func4.call(schema11.properties.guard.properties, key13))){
const err88 = {instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard,data:data51};
if(vErrors === null){
vErrors = [err88];
}
else {
vErrors.push(err88);
}
errors++;
}
}
if(data51.destructive !== undefined){
let data52 = data51.destructive;
if(typeof data52 !== "boolean"){
const err89 = {instancePath:instancePath+"/guard/destructive",schemaPath:"#/properties/guard/properties/destructive/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.destructive.type,parentSchema:schema11.properties.guard.properties.destructive,data:data52};
if(vErrors === null){
vErrors = [err89];
}
else {
vErrors.push(err89);
}
errors++;
}
}
if(data51.rules !== undefined){
let data53 = data51.rules;
if((!(data53 && typeof data53 == "object" && !Array.isArray(data53))) && (data53 !== null)){
const err90 = {instancePath:instancePath+"/guard/rules",schemaPath:"#/properties/guard/properties/rules/type",keyword:"type",params:{type: schema11.properties.guard.properties.rules.type},message:"must be object,null",schema:schema11.properties.guard.properties.rules.type,parentSchema:schema11.properties.guard.properties.rules,data:data53};
if(vErrors === null){
vErrors = [err90];
}
else {
vErrors.push(err90);
}
errors++;
}
if(data53 && typeof data53 == "object" && !Array.isArray(data53)){
for(const key14 in data53){
if(!(func4.call(schema11.properties.guard.properties.rules.properties, key14))){
const err91 = {instancePath:instancePath+"/guard/rules",schemaPath:"#/properties/guard/properties/rules/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.rules,data:data53};
if(vErrors === null){
vErrors = [err91];
}
else {
vErrors.push(err91);
}
errors++;
}
}
if(data53["rm-root"] !== undefined){
let data54 = data53["rm-root"];
if(!(((data54 === "off") || (data54 === "ask")) || (data54 === "deny"))){
const err92 = {instancePath:instancePath+"/guard/rules/rm-root",schemaPath:"#/properties/guard/properties/rules/properties/rm-root/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-root"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-root"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-root"],data:data54};
if(vErrors === null){
vErrors = [err92];
}
else {
vErrors.push(err92);
}
errors++;
}
}
if(data53["rm-home"] !== undefined){
let data55 = data53["rm-home"];
if(!(((data55 === "off") || (data55 === "ask")) || (data55 === "deny"))){
const err93 = {instancePath:instancePath+"/guard/rules/rm-home",schemaPath:"#/properties/guard/properties/rules/properties/rm-home/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-home"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-home"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-home"],data:data55};
if(vErrors === null){
vErrors = [err93];
}
else {
vErrors.push(err93);
}
errors++;
}
}
if(data53["rm-project"] !== undefined){
let data56 = data53["rm-project"];
if(!(((data56 === "off") || (data56 === "ask")) || (data56 === "deny"))){
const err94 = {instancePath:instancePath+"/guard/rules/rm-project",schemaPath:"#/properties/guard/properties/rules/properties/rm-project/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-project"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-project"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-project"],data:data56};
if(vErrors === null){
vErrors = [err94];
}
else {
vErrors.push(err94);
}
errors++;
}
}
if(data53["rm-git-dir"] !== undefined){
let data57 = data53["rm-git-dir"];
if(!(((data57 === "off") || (data57 === "ask")) || (data57 === "deny"))){
const err95 = {instancePath:instancePath+"/guard/rules/rm-git-dir",schemaPath:"#/properties/guard/properties/rules/properties/rm-git-dir/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-git-dir"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-git-dir"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-git-dir"],data:data57};
if(vErrors === null){
vErrors = [err95];
}
else {
vErrors.push(err95);
}
errors++;
}
}
if(data53["rm-vital-folder"] !== undefined){
let data58 = data53["rm-vital-folder"];
if(!(((data58 === "off") || (data58 === "ask")) || (data58 === "deny"))){
const err96 = {instancePath:instancePath+"/guard/rules/rm-vital-folder",schemaPath:"#/properties/guard/properties/rules/properties/rm-vital-folder/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-vital-folder"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-vital-folder"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-vital-folder"],data:data58};
if(vErrors === null){
vErrors = [err96];
}
else {
vErrors.push(err96);
}
errors++;
}
}
if(data53["rm-unset-variable"] !== undefined){
let data59 = data53["rm-unset-variable"];
if(!(((data59 === "off") || (data59 === "ask")) || (data59 === "deny"))){
const err97 = {instancePath:instancePath+"/guard/rules/rm-unset-variable",schemaPath:"#/properties/guard/properties/rules/properties/rm-unset-variable/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["rm-unset-variable"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["rm-unset-variable"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["rm-unset-variable"],data:data59};
if(vErrors === null){
vErrors = [err97];
}
else {
vErrors.push(err97);
}
errors++;
}
}
if(data53["git-reset-hard"] !== undefined){
let data60 = data53["git-reset-hard"];
if(!(((data60 === "off") || (data60 === "ask")) || (data60 === "deny"))){
const err98 = {instancePath:instancePath+"/guard/rules/git-reset-hard",schemaPath:"#/properties/guard/properties/rules/properties/git-reset-hard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-reset-hard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-reset-hard"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-reset-hard"],data:data60};
if(vErrors === null){
vErrors = [err98];
}
else {
vErrors.push(err98);
}
errors++;
}
}
if(data53["git-clean"] !== undefined){
let data61 = data53["git-clean"];
if(!(((data61 === "off") || (data61 === "ask")) || (data61 === "deny"))){
const err99 = {instancePath:instancePath+"/guard/rules/git-clean",schemaPath:"#/properties/guard/properties/rules/properties/git-clean/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-clean"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-clean"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-clean"],data:data61};
if(vErrors === null){
vErrors = [err99];
}
else {
vErrors.push(err99);
}
errors++;
}
}
if(data53["git-checkout-discard"] !== undefined){
let data62 = data53["git-checkout-discard"];
if(!(((data62 === "off") || (data62 === "ask")) || (data62 === "deny"))){
const err100 = {instancePath:instancePath+"/guard/rules/git-checkout-discard",schemaPath:"#/properties/guard/properties/rules/properties/git-checkout-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-checkout-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-checkout-discard"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-checkout-discard"],data:data62};
if(vErrors === null){
vErrors = [err100];
}
else {
vErrors.push(err100);
}
errors++;
}
}
if(data53["git-restore-discard"] !== undefined){
let data63 = data53["git-restore-discard"];
if(!(((data63 === "off") || (data63 === "ask")) || (data63 === "deny"))){
const err101 = {instancePath:instancePath+"/guard/rules/git-restore-discard",schemaPath:"#/properties/guard/properties/rules/properties/git-restore-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-restore-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-restore-discard"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-restore-discard"],data:data63};
if(vErrors === null){
vErrors = [err101];
}
else {
vErrors.push(err101);
}
errors++;
}
}
if(data53["git-worktree-force-remove"] !== undefined){
let data64 = data53["git-worktree-force-remove"];
if(!(((data64 === "off") || (data64 === "ask")) || (data64 === "deny"))){
const err102 = {instancePath:instancePath+"/guard/rules/git-worktree-force-remove",schemaPath:"#/properties/guard/properties/rules/properties/git-worktree-force-remove/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-worktree-force-remove"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-worktree-force-remove"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-worktree-force-remove"],data:data64};
if(vErrors === null){
vErrors = [err102];
}
else {
vErrors.push(err102);
}
errors++;
}
}
if(data53["git-stash-clear"] !== undefined){
let data65 = data53["git-stash-clear"];
if(!(((data65 === "off") || (data65 === "ask")) || (data65 === "deny"))){
const err103 = {instancePath:instancePath+"/guard/rules/git-stash-clear",schemaPath:"#/properties/guard/properties/rules/properties/git-stash-clear/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-stash-clear"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-stash-clear"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-stash-clear"],data:data65};
if(vErrors === null){
vErrors = [err103];
}
else {
vErrors.push(err103);
}
errors++;
}
}
if(data53["git-stash-drop"] !== undefined){
let data66 = data53["git-stash-drop"];
if(!(((data66 === "off") || (data66 === "ask")) || (data66 === "deny"))){
const err104 = {instancePath:instancePath+"/guard/rules/git-stash-drop",schemaPath:"#/properties/guard/properties/rules/properties/git-stash-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-stash-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-stash-drop"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-stash-drop"],data:data66};
if(vErrors === null){
vErrors = [err104];
}
else {
vErrors.push(err104);
}
errors++;
}
}
if(data53["git-branch-force-delete"] !== undefined){
let data67 = data53["git-branch-force-delete"];
if(!(((data67 === "off") || (data67 === "ask")) || (data67 === "deny"))){
const err105 = {instancePath:instancePath+"/guard/rules/git-branch-force-delete",schemaPath:"#/properties/guard/properties/rules/properties/git-branch-force-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-branch-force-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-branch-force-delete"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-branch-force-delete"],data:data67};
if(vErrors === null){
vErrors = [err105];
}
else {
vErrors.push(err105);
}
errors++;
}
}
if(data53["git-reflog-expire"] !== undefined){
let data68 = data53["git-reflog-expire"];
if(!(((data68 === "off") || (data68 === "ask")) || (data68 === "deny"))){
const err106 = {instancePath:instancePath+"/guard/rules/git-reflog-expire",schemaPath:"#/properties/guard/properties/rules/properties/git-reflog-expire/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-reflog-expire"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-reflog-expire"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-reflog-expire"],data:data68};
if(vErrors === null){
vErrors = [err106];
}
else {
vErrors.push(err106);
}
errors++;
}
}
if(data53["git-force-push"] !== undefined){
let data69 = data53["git-force-push"];
if(!(((data69 === "off") || (data69 === "ask")) || (data69 === "deny"))){
const err107 = {instancePath:instancePath+"/guard/rules/git-force-push",schemaPath:"#/properties/guard/properties/rules/properties/git-force-push/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-force-push"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-force-push"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-force-push"],data:data69};
if(vErrors === null){
vErrors = [err107];
}
else {
vErrors.push(err107);
}
errors++;
}
}
if(data53["git-push-delete"] !== undefined){
let data70 = data53["git-push-delete"];
if(!(((data70 === "off") || (data70 === "ask")) || (data70 === "deny"))){
const err108 = {instancePath:instancePath+"/guard/rules/git-push-delete",schemaPath:"#/properties/guard/properties/rules/properties/git-push-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["git-push-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["git-push-delete"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["git-push-delete"],data:data70};
if(vErrors === null){
vErrors = [err108];
}
else {
vErrors.push(err108);
}
errors++;
}
}
if(data53.device !== undefined){
let data71 = data53.device;
if(!(((data71 === "off") || (data71 === "ask")) || (data71 === "deny"))){
const err109 = {instancePath:instancePath+"/guard/rules/device",schemaPath:"#/properties/guard/properties/rules/properties/device/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties.device.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties.device.enum,parentSchema:schema11.properties.guard.properties.rules.properties.device,data:data71};
if(vErrors === null){
vErrors = [err109];
}
else {
vErrors.push(err109);
}
errors++;
}
}
if(data53["sql-drop"] !== undefined){
let data72 = data53["sql-drop"];
if(!(((data72 === "off") || (data72 === "ask")) || (data72 === "deny"))){
const err110 = {instancePath:instancePath+"/guard/rules/sql-drop",schemaPath:"#/properties/guard/properties/rules/properties/sql-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["sql-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["sql-drop"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["sql-drop"],data:data72};
if(vErrors === null){
vErrors = [err110];
}
else {
vErrors.push(err110);
}
errors++;
}
}
if(data53["sql-delete-all"] !== undefined){
let data73 = data53["sql-delete-all"];
if(!(((data73 === "off") || (data73 === "ask")) || (data73 === "deny"))){
const err111 = {instancePath:instancePath+"/guard/rules/sql-delete-all",schemaPath:"#/properties/guard/properties/rules/properties/sql-delete-all/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.rules.properties["sql-delete-all"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.rules.properties["sql-delete-all"].enum,parentSchema:schema11.properties.guard.properties.rules.properties["sql-delete-all"],data:data73};
if(vErrors === null){
vErrors = [err111];
}
else {
vErrors.push(err111);
}
errors++;
}
}
}
}
if(data51.overrides !== undefined){
let data74 = data51.overrides;
if(Array.isArray(data74)){
const len8 = data74.length;
for(let i8=0; i8<len8; i8++){
let data75 = data74[i8];
if(data75 && typeof data75 == "object" && !Array.isArray(data75)){
if(data75.folder === undefined){
const err112 = {instancePath:instancePath+"/guard/overrides/" + i8,schemaPath:"#/properties/guard/properties/overrides/items/required",keyword:"required",params:{missingProperty: "folder"},message:"must have required property '"+"folder"+"'",schema:schema11.properties.guard.properties.overrides.items.required,parentSchema:schema11.properties.guard.properties.overrides.items,data:data75};
if(vErrors === null){
vErrors = [err112];
}
else {
vErrors.push(err112);
}
errors++;
}
if(data75.rules === undefined){
const err113 = {instancePath:instancePath+"/guard/overrides/" + i8,schemaPath:"#/properties/guard/properties/overrides/items/required",keyword:"required",params:{missingProperty: "rules"},message:"must have required property '"+"rules"+"'",schema:schema11.properties.guard.properties.overrides.items.required,parentSchema:schema11.properties.guard.properties.overrides.items,data:data75};
if(vErrors === null){
vErrors = [err113];
}
else {
vErrors.push(err113);
}
errors++;
}
for(const key15 in data75){
if(!((key15 === "folder") || (key15 === "rules"))){
const err114 = {instancePath:instancePath+"/guard/overrides/" + i8,schemaPath:"#/properties/guard/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.overrides.items,data:data75};
if(vErrors === null){
vErrors = [err114];
}
else {
vErrors.push(err114);
}
errors++;
}
}
if(data75.folder !== undefined){
let data76 = data75.folder;
if(typeof data76 === "string"){
if(!pattern0.test(data76)){
const err115 = {instancePath:instancePath+"/guard/overrides/" + i8+"/folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/folder/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.guard.properties.overrides.items.properties.folder,data:data76};
if(vErrors === null){
vErrors = [err115];
}
else {
vErrors.push(err115);
}
errors++;
}
}
else {
const err116 = {instancePath:instancePath+"/guard/overrides/" + i8+"/folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/folder/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.overrides.items.properties.folder.type,parentSchema:schema11.properties.guard.properties.overrides.items.properties.folder,data:data76};
if(vErrors === null){
vErrors = [err116];
}
else {
vErrors.push(err116);
}
errors++;
}
}
if(data75.rules !== undefined){
let data77 = data75.rules;
if((!(data77 && typeof data77 == "object" && !Array.isArray(data77))) && (data77 !== null)){
const err117 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/type",keyword:"type",params:{type: schema11.properties.guard.properties.overrides.items.properties.rules.type},message:"must be object,null",schema:schema11.properties.guard.properties.overrides.items.properties.rules.type,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules,data:data77};
if(vErrors === null){
vErrors = [err117];
}
else {
vErrors.push(err117);
}
errors++;
}
if(data77 && typeof data77 == "object" && !Array.isArray(data77)){
for(const key16 in data77){
if(!(func4.call(schema11.properties.guard.properties.overrides.items.properties.rules.properties, key16))){
const err118 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules,data:data77};
if(vErrors === null){
vErrors = [err118];
}
else {
vErrors.push(err118);
}
errors++;
}
}
if(data77["rm-root"] !== undefined){
let data78 = data77["rm-root"];
if(!(((data78 === "off") || (data78 === "ask")) || (data78 === "deny"))){
const err119 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/rm-root",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-root/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-root"],data:data78};
if(vErrors === null){
vErrors = [err119];
}
else {
vErrors.push(err119);
}
errors++;
}
}
if(data77["rm-home"] !== undefined){
let data79 = data77["rm-home"];
if(!(((data79 === "off") || (data79 === "ask")) || (data79 === "deny"))){
const err120 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/rm-home",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-home/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-home"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-home"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-home"],data:data79};
if(vErrors === null){
vErrors = [err120];
}
else {
vErrors.push(err120);
}
errors++;
}
}
if(data77["rm-project"] !== undefined){
let data80 = data77["rm-project"];
if(!(((data80 === "off") || (data80 === "ask")) || (data80 === "deny"))){
const err121 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/rm-project",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-project/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-project"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-project"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-project"],data:data80};
if(vErrors === null){
vErrors = [err121];
}
else {
vErrors.push(err121);
}
errors++;
}
}
if(data77["rm-git-dir"] !== undefined){
let data81 = data77["rm-git-dir"];
if(!(((data81 === "off") || (data81 === "ask")) || (data81 === "deny"))){
const err122 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/rm-git-dir",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-git-dir/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-git-dir"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-git-dir"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-git-dir"],data:data81};
if(vErrors === null){
vErrors = [err122];
}
else {
vErrors.push(err122);
}
errors++;
}
}
if(data77["rm-vital-folder"] !== undefined){
let data82 = data77["rm-vital-folder"];
if(!(((data82 === "off") || (data82 === "ask")) || (data82 === "deny"))){
const err123 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/rm-vital-folder",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-vital-folder/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-vital-folder"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-vital-folder"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-vital-folder"],data:data82};
if(vErrors === null){
vErrors = [err123];
}
else {
vErrors.push(err123);
}
errors++;
}
}
if(data77["rm-unset-variable"] !== undefined){
let data83 = data77["rm-unset-variable"];
if(!(((data83 === "off") || (data83 === "ask")) || (data83 === "deny"))){
const err124 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/rm-unset-variable",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/rm-unset-variable/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-unset-variable"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-unset-variable"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["rm-unset-variable"],data:data83};
if(vErrors === null){
vErrors = [err124];
}
else {
vErrors.push(err124);
}
errors++;
}
}
if(data77["git-reset-hard"] !== undefined){
let data84 = data77["git-reset-hard"];
if(!(((data84 === "off") || (data84 === "ask")) || (data84 === "deny"))){
const err125 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-reset-hard",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-reset-hard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reset-hard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reset-hard"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reset-hard"],data:data84};
if(vErrors === null){
vErrors = [err125];
}
else {
vErrors.push(err125);
}
errors++;
}
}
if(data77["git-clean"] !== undefined){
let data85 = data77["git-clean"];
if(!(((data85 === "off") || (data85 === "ask")) || (data85 === "deny"))){
const err126 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-clean",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-clean/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-clean"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-clean"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-clean"],data:data85};
if(vErrors === null){
vErrors = [err126];
}
else {
vErrors.push(err126);
}
errors++;
}
}
if(data77["git-checkout-discard"] !== undefined){
let data86 = data77["git-checkout-discard"];
if(!(((data86 === "off") || (data86 === "ask")) || (data86 === "deny"))){
const err127 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-checkout-discard",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-checkout-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-checkout-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-checkout-discard"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-checkout-discard"],data:data86};
if(vErrors === null){
vErrors = [err127];
}
else {
vErrors.push(err127);
}
errors++;
}
}
if(data77["git-restore-discard"] !== undefined){
let data87 = data77["git-restore-discard"];
if(!(((data87 === "off") || (data87 === "ask")) || (data87 === "deny"))){
const err128 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-restore-discard",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-restore-discard/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-restore-discard"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-restore-discard"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-restore-discard"],data:data87};
if(vErrors === null){
vErrors = [err128];
}
else {
vErrors.push(err128);
}
errors++;
}
}
if(data77["git-worktree-force-remove"] !== undefined){
let data88 = data77["git-worktree-force-remove"];
if(!(((data88 === "off") || (data88 === "ask")) || (data88 === "deny"))){
const err129 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-worktree-force-remove",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-worktree-force-remove/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-worktree-force-remove"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-worktree-force-remove"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-worktree-force-remove"],data:data88};
if(vErrors === null){
vErrors = [err129];
}
else {
vErrors.push(err129);
}
errors++;
}
}
if(data77["git-stash-clear"] !== undefined){
let data89 = data77["git-stash-clear"];
if(!(((data89 === "off") || (data89 === "ask")) || (data89 === "deny"))){
const err130 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-stash-clear",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-stash-clear/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-clear"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-clear"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-clear"],data:data89};
if(vErrors === null){
vErrors = [err130];
}
else {
vErrors.push(err130);
}
errors++;
}
}
if(data77["git-stash-drop"] !== undefined){
let data90 = data77["git-stash-drop"];
if(!(((data90 === "off") || (data90 === "ask")) || (data90 === "deny"))){
const err131 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-stash-drop",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-stash-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-drop"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-stash-drop"],data:data90};
if(vErrors === null){
vErrors = [err131];
}
else {
vErrors.push(err131);
}
errors++;
}
}
if(data77["git-branch-force-delete"] !== undefined){
let data91 = data77["git-branch-force-delete"];
if(!(((data91 === "off") || (data91 === "ask")) || (data91 === "deny"))){
const err132 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-branch-force-delete",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-branch-force-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-branch-force-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-branch-force-delete"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-branch-force-delete"],data:data91};
if(vErrors === null){
vErrors = [err132];
}
else {
vErrors.push(err132);
}
errors++;
}
}
if(data77["git-reflog-expire"] !== undefined){
let data92 = data77["git-reflog-expire"];
if(!(((data92 === "off") || (data92 === "ask")) || (data92 === "deny"))){
const err133 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-reflog-expire",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-reflog-expire/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reflog-expire"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reflog-expire"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-reflog-expire"],data:data92};
if(vErrors === null){
vErrors = [err133];
}
else {
vErrors.push(err133);
}
errors++;
}
}
if(data77["git-force-push"] !== undefined){
let data93 = data77["git-force-push"];
if(!(((data93 === "off") || (data93 === "ask")) || (data93 === "deny"))){
const err134 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-force-push",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-force-push/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-force-push"],data:data93};
if(vErrors === null){
vErrors = [err134];
}
else {
vErrors.push(err134);
}
errors++;
}
}
if(data77["git-push-delete"] !== undefined){
let data94 = data77["git-push-delete"];
if(!(((data94 === "off") || (data94 === "ask")) || (data94 === "deny"))){
const err135 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/git-push-delete",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/git-push-delete/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-push-delete"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-push-delete"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["git-push-delete"],data:data94};
if(vErrors === null){
vErrors = [err135];
}
else {
vErrors.push(err135);
}
errors++;
}
}
if(data77.device !== undefined){
let data95 = data77.device;
if(!(((data95 === "off") || (data95 === "ask")) || (data95 === "deny"))){
const err136 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/device",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/device/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties.device.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties.device.enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties.device,data:data95};
if(vErrors === null){
vErrors = [err136];
}
else {
vErrors.push(err136);
}
errors++;
}
}
if(data77["sql-drop"] !== undefined){
let data96 = data77["sql-drop"];
if(!(((data96 === "off") || (data96 === "ask")) || (data96 === "deny"))){
const err137 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/sql-drop",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/sql-drop/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-drop"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-drop"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-drop"],data:data96};
if(vErrors === null){
vErrors = [err137];
}
else {
vErrors.push(err137);
}
errors++;
}
}
if(data77["sql-delete-all"] !== undefined){
let data97 = data77["sql-delete-all"];
if(!(((data97 === "off") || (data97 === "ask")) || (data97 === "deny"))){
const err138 = {instancePath:instancePath+"/guard/overrides/" + i8+"/rules/sql-delete-all",schemaPath:"#/properties/guard/properties/overrides/items/properties/rules/properties/sql-delete-all/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-delete-all"].enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-delete-all"].enum,parentSchema:schema11.properties.guard.properties.overrides.items.properties.rules.properties["sql-delete-all"],data:data97};
if(vErrors === null){
vErrors = [err138];
}
else {
vErrors.push(err138);
}
errors++;
}
}
}
}
}
else {
const err139 = {instancePath:instancePath+"/guard/overrides/" + i8,schemaPath:"#/properties/guard/properties/overrides/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.guard.properties.overrides.items.type,parentSchema:schema11.properties.guard.properties.overrides.items,data:data75};
if(vErrors === null){
vErrors = [err139];
}
else {
vErrors.push(err139);
}
errors++;
}
}
}
else {
const err140 = {instancePath:instancePath+"/guard/overrides",schemaPath:"#/properties/guard/properties/overrides/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.overrides.type,parentSchema:schema11.properties.guard.properties.overrides,data:data74};
if(vErrors === null){
vErrors = [err140];
}
else {
vErrors.push(err140);
}
errors++;
}
}
if(data51.protect !== undefined){
let data98 = data51.protect;
if((!(Array.isArray(data98))) && (typeof data98 !== "string")){
const err141 = {instancePath:instancePath+"/guard/protect",schemaPath:"#/properties/guard/properties/protect/type",keyword:"type",params:{type: schema11.properties.guard.properties.protect.type},message:"must be array,string",schema:schema11.properties.guard.properties.protect.type,parentSchema:schema11.properties.guard.properties.protect,data:data98};
if(vErrors === null){
vErrors = [err141];
}
else {
vErrors.push(err141);
}
errors++;
}
if(typeof data98 === "string"){
if(func2(data98) < 1){
const err142 = {instancePath:instancePath+"/guard/protect",schemaPath:"#/properties/guard/properties/protect/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.guard.properties.protect,data:data98};
if(vErrors === null){
vErrors = [err142];
}
else {
vErrors.push(err142);
}
errors++;
}
}
if(Array.isArray(data98)){
const len9 = data98.length;
for(let i9=0; i9<len9; i9++){
let data99 = data98[i9];
if(typeof data99 === "string"){
if(func2(data99) < 1){
const err143 = {instancePath:instancePath+"/guard/protect/" + i9,schemaPath:"#/properties/guard/properties/protect/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.guard.properties.protect.items,data:data99};
if(vErrors === null){
vErrors = [err143];
}
else {
vErrors.push(err143);
}
errors++;
}
}
else {
const err144 = {instancePath:instancePath+"/guard/protect/" + i9,schemaPath:"#/properties/guard/properties/protect/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.protect.items.type,parentSchema:schema11.properties.guard.properties.protect.items,data:data99};
if(vErrors === null){
vErrors = [err144];
}
else {
vErrors.push(err144);
}
errors++;
}
}
}
}
if(data51.packageManager !== undefined){
let data100 = data51.packageManager;
const _errs176 = errors;
let valid37 = true;
const _errs177 = errors;
if(!(Array.isArray(data100))){
const err145 = {};
if(vErrors === null){
vErrors = [err145];
}
else {
vErrors.push(err145);
}
errors++;
}
var _valid0 = _errs177 === errors;
errors = _errs176;
if(vErrors !== null){
if(_errs176){
vErrors.length = _errs176;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs179 = errors;
if(Array.isArray(data100)){
const len10 = data100.length;
for(let i10=0; i10<len10; i10++){
let data101 = data100[i10];
if(!(((((((data101 === "npm") || (data101 === "yarn")) || (data101 === "pnpm")) || (data101 === "bun")) || (data101 === "uv")) || (data101 === "poetry")) || (data101 === "pip"))){
const err146 = {instancePath:instancePath+"/guard/packageManager/" + i10,schemaPath:"#/properties/guard/properties/packageManager/then/items/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.packageManager.then.items.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.packageManager.then.items.enum,parentSchema:schema11.properties.guard.properties.packageManager.then.items,data:data101};
if(vErrors === null){
vErrors = [err146];
}
else {
vErrors.push(err146);
}
errors++;
}
}
}
else {
const err147 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/then/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.packageManager.then.type,parentSchema:schema11.properties.guard.properties.packageManager.then,data:data100};
if(vErrors === null){
vErrors = [err147];
}
else {
vErrors.push(err147);
}
errors++;
}
var _valid0 = _errs179 === errors;
valid37 = _valid0;
ifClause0 = "then";
}
else {
const _errs182 = errors;
if(!(((((((data100 === "npm") || (data100 === "yarn")) || (data100 === "pnpm")) || (data100 === "bun")) || (data100 === "uv")) || (data100 === "poetry")) || (data100 === "pip"))){
const err148 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/else/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.packageManager.else.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.packageManager.else.enum,parentSchema:schema11.properties.guard.properties.packageManager.else,data:data100};
if(vErrors === null){
vErrors = [err148];
}
else {
vErrors.push(err148);
}
errors++;
}
var _valid0 = _errs182 === errors;
valid37 = _valid0;
ifClause0 = "else";
}
if(!valid37){
const err149 = {instancePath:instancePath+"/guard/packageManager",schemaPath:"#/properties/guard/properties/packageManager/if",keyword:"if",params:{failingKeyword: ifClause0},message:"must match \""+ifClause0+"\" schema",schema:schema11.properties.guard.properties.packageManager.if,parentSchema:schema11.properties.guard.properties.packageManager,data:data100};
if(vErrors === null){
vErrors = [err149];
}
else {
vErrors.push(err149);
}
errors++;
}
}
if(data51.prefer !== undefined){
let data102 = data51.prefer;
if((!(data102 && typeof data102 == "object" && !Array.isArray(data102))) && (data102 !== null)){
const err150 = {instancePath:instancePath+"/guard/prefer",schemaPath:"#/properties/guard/properties/prefer/type",keyword:"type",params:{type: schema11.properties.guard.properties.prefer.type},message:"must be object,null",schema:schema11.properties.guard.properties.prefer.type,parentSchema:schema11.properties.guard.properties.prefer,data:data102};
if(vErrors === null){
vErrors = [err150];
}
else {
vErrors.push(err150);
}
errors++;
}
if(data102 && typeof data102 == "object" && !Array.isArray(data102)){
for(const key17 in data102){
let data103 = data102[key17];
if(typeof data103 === "string"){
if(!pattern0.test(data103)){
const err151 = {instancePath:instancePath+"/guard/prefer/" + key17.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/guard/properties/prefer/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.guard.properties.prefer.additionalProperties,data:data103};
if(vErrors === null){
vErrors = [err151];
}
else {
vErrors.push(err151);
}
errors++;
}
}
else {
const err152 = {instancePath:instancePath+"/guard/prefer/" + key17.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/guard/properties/prefer/additionalProperties/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.prefer.additionalProperties.type,parentSchema:schema11.properties.guard.properties.prefer.additionalProperties,data:data103};
if(vErrors === null){
vErrors = [err152];
}
else {
vErrors.push(err152);
}
errors++;
}
}
}
}
if(data51.commitMessages !== undefined){
let data104 = data51.commitMessages;
const _errs189 = errors;
let valid41 = true;
const _errs190 = errors;
if(!(data104 && typeof data104 == "object" && !Array.isArray(data104))){
const err153 = {};
if(vErrors === null){
vErrors = [err153];
}
else {
vErrors.push(err153);
}
errors++;
}
var _valid1 = _errs190 === errors;
errors = _errs189;
if(vErrors !== null){
if(_errs189){
vErrors.length = _errs189;
}
else {
vErrors = null;
}
}
let ifClause1;
if(_valid1){
const _errs192 = errors;
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
for(const key18 in data104){
if(!(func4.call(schema11.properties.guard.properties.commitMessages.then.properties, key18))){
const err154 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key18},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.guard.properties.commitMessages.then,data:data104};
if(vErrors === null){
vErrors = [err154];
}
else {
vErrors.push(err154);
}
errors++;
}
}
if(data104.conventional !== undefined){
let data105 = data104.conventional;
if(typeof data105 !== "boolean"){
const err155 = {instancePath:instancePath+"/guard/commitMessages/conventional",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/conventional/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.conventional.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.conventional,data:data105};
if(vErrors === null){
vErrors = [err155];
}
else {
vErrors.push(err155);
}
errors++;
}
}
if(data104.types !== undefined){
let data106 = data104.types;
if(Array.isArray(data106)){
if(data106.length < 1){
const err156 = {instancePath:instancePath+"/guard/commitMessages/types",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types,data:data106};
if(vErrors === null){
vErrors = [err156];
}
else {
vErrors.push(err156);
}
errors++;
}
const len11 = data106.length;
for(let i11=0; i11<len11; i11++){
let data107 = data106[i11];
if(typeof data107 === "string"){
if(!pattern1.test(data107)){
const err157 = {instancePath:instancePath+"/guard/commitMessages/types/" + i11,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s():!]+$"},message:"must match pattern \""+"^[^\\s():!]+$"+"\"",schema:"^[^\\s():!]+$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types.items,data:data107};
if(vErrors === null){
vErrors = [err157];
}
else {
vErrors.push(err157);
}
errors++;
}
}
else {
const err158 = {instancePath:instancePath+"/guard/commitMessages/types/" + i11,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.types.items.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types.items,data:data107};
if(vErrors === null){
vErrors = [err158];
}
else {
vErrors.push(err158);
}
errors++;
}
}
}
else {
const err159 = {instancePath:instancePath+"/guard/commitMessages/types",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/types/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.commitMessages.then.properties.types.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.types,data:data106};
if(vErrors === null){
vErrors = [err159];
}
else {
vErrors.push(err159);
}
errors++;
}
}
if(data104.scopes !== undefined){
let data108 = data104.scopes;
if(Array.isArray(data108)){
if(data108.length < 1){
const err160 = {instancePath:instancePath+"/guard/commitMessages/scopes",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items",schema:1,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes,data:data108};
if(vErrors === null){
vErrors = [err160];
}
else {
vErrors.push(err160);
}
errors++;
}
const len12 = data108.length;
for(let i12=0; i12<len12; i12++){
let data109 = data108[i12];
if(typeof data109 === "string"){
if(!pattern2.test(data109)){
const err161 = {instancePath:instancePath+"/guard/commitMessages/scopes/" + i12,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/items/pattern",keyword:"pattern",params:{pattern: "^[^\\s(),]([^(),]*[^\\s(),])?$"},message:"must match pattern \""+"^[^\\s(),]([^(),]*[^\\s(),])?$"+"\"",schema:"^[^\\s(),]([^(),]*[^\\s(),])?$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items,data:data109};
if(vErrors === null){
vErrors = [err161];
}
else {
vErrors.push(err161);
}
errors++;
}
}
else {
const err162 = {instancePath:instancePath+"/guard/commitMessages/scopes/" + i12,schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.items,data:data109};
if(vErrors === null){
vErrors = [err162];
}
else {
vErrors.push(err162);
}
errors++;
}
}
}
else {
const err163 = {instancePath:instancePath+"/guard/commitMessages/scopes",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/scopes/type",keyword:"type",params:{type: "array"},message:"must be array",schema:schema11.properties.guard.properties.commitMessages.then.properties.scopes.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.scopes,data:data108};
if(vErrors === null){
vErrors = [err163];
}
else {
vErrors.push(err163);
}
errors++;
}
}
if(data104.requireScope !== undefined){
let data110 = data104.requireScope;
if(typeof data110 !== "boolean"){
const err164 = {instancePath:instancePath+"/guard/commitMessages/requireScope",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/requireScope/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.requireScope.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.requireScope,data:data110};
if(vErrors === null){
vErrors = [err164];
}
else {
vErrors.push(err164);
}
errors++;
}
}
if(data104.maxSubjectLength !== undefined){
let data111 = data104.maxSubjectLength;
if(!(((typeof data111 == "number") && (!(data111 % 1) && !isNaN(data111))) && (isFinite(data111)))){
const err165 = {instancePath:instancePath+"/guard/commitMessages/maxSubjectLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxSubjectLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxSubjectLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxSubjectLength,data:data111};
if(vErrors === null){
vErrors = [err165];
}
else {
vErrors.push(err165);
}
errors++;
}
if((typeof data111 == "number") && (isFinite(data111))){
if(data111 < 10 || isNaN(data111)){
const err166 = {instancePath:instancePath+"/guard/commitMessages/maxSubjectLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxSubjectLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxSubjectLength,data:data111};
if(vErrors === null){
vErrors = [err166];
}
else {
vErrors.push(err166);
}
errors++;
}
}
}
if(data104.maxDescriptionLength !== undefined){
let data112 = data104.maxDescriptionLength;
if(!(((typeof data112 == "number") && (!(data112 % 1) && !isNaN(data112))) && (isFinite(data112)))){
const err167 = {instancePath:instancePath+"/guard/commitMessages/maxDescriptionLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxDescriptionLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength,data:data112};
if(vErrors === null){
vErrors = [err167];
}
else {
vErrors.push(err167);
}
errors++;
}
if((typeof data112 == "number") && (isFinite(data112))){
if(data112 < 10 || isNaN(data112)){
const err168 = {instancePath:instancePath+"/guard/commitMessages/maxDescriptionLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxDescriptionLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxDescriptionLength,data:data112};
if(vErrors === null){
vErrors = [err168];
}
else {
vErrors.push(err168);
}
errors++;
}
}
}
if(data104.maxBodyLineLength !== undefined){
let data113 = data104.maxBodyLineLength;
if(!(((typeof data113 == "number") && (!(data113 % 1) && !isNaN(data113))) && (isFinite(data113)))){
const err169 = {instancePath:instancePath+"/guard/commitMessages/maxBodyLineLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxBodyLineLength/type",keyword:"type",params:{type: "integer"},message:"must be integer",schema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength,data:data113};
if(vErrors === null){
vErrors = [err169];
}
else {
vErrors.push(err169);
}
errors++;
}
if((typeof data113 == "number") && (isFinite(data113))){
if(data113 < 10 || isNaN(data113)){
const err170 = {instancePath:instancePath+"/guard/commitMessages/maxBodyLineLength",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/maxBodyLineLength/minimum",keyword:"minimum",params:{comparison: ">=", limit: 10},message:"must be >= 10",schema:10,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.maxBodyLineLength,data:data113};
if(vErrors === null){
vErrors = [err170];
}
else {
vErrors.push(err170);
}
errors++;
}
}
}
if(data104.allowCapital !== undefined){
let data114 = data104.allowCapital;
if(typeof data114 !== "boolean"){
const err171 = {instancePath:instancePath+"/guard/commitMessages/allowCapital",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/allowCapital/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.allowCapital.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.allowCapital,data:data114};
if(vErrors === null){
vErrors = [err171];
}
else {
vErrors.push(err171);
}
errors++;
}
}
if(data104.allowFullStop !== undefined){
let data115 = data104.allowFullStop;
if(typeof data115 !== "boolean"){
const err172 = {instancePath:instancePath+"/guard/commitMessages/allowFullStop",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/allowFullStop/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.allowFullStop.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.allowFullStop,data:data115};
if(vErrors === null){
vErrors = [err172];
}
else {
vErrors.push(err172);
}
errors++;
}
}
if(data104.pairBreaking !== undefined){
let data116 = data104.pairBreaking;
if(typeof data116 !== "boolean"){
const err173 = {instancePath:instancePath+"/guard/commitMessages/pairBreaking",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/pairBreaking/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.commitMessages.then.properties.pairBreaking.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.pairBreaking,data:data116};
if(vErrors === null){
vErrors = [err173];
}
else {
vErrors.push(err173);
}
errors++;
}
}
if(data104.trailer !== undefined){
let data117 = data104.trailer;
if(typeof data117 === "string"){
if(!pattern3.test(data117)){
const err174 = {instancePath:instancePath+"/guard/commitMessages/trailer",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/trailer/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"},message:"must match pattern \""+"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$"+"\"",schema:"^[A-Za-z0-9][A-Za-z0-9-]*(:.*)?$",parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.trailer,data:data117};
if(vErrors === null){
vErrors = [err174];
}
else {
vErrors.push(err174);
}
errors++;
}
}
else {
const err175 = {instancePath:instancePath+"/guard/commitMessages/trailer",schemaPath:"#/properties/guard/properties/commitMessages/then/properties/trailer/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.guard.properties.commitMessages.then.properties.trailer.type,parentSchema:schema11.properties.guard.properties.commitMessages.then.properties.trailer,data:data117};
if(vErrors === null){
vErrors = [err175];
}
else {
vErrors.push(err175);
}
errors++;
}
}
}
else {
const err176 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/then/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.guard.properties.commitMessages.then.type,parentSchema:schema11.properties.guard.properties.commitMessages.then,data:data104};
if(vErrors === null){
vErrors = [err176];
}
else {
vErrors.push(err176);
}
errors++;
}
var _valid1 = _errs192 === errors;
valid41 = _valid1;
ifClause1 = "then";
}
else {
const _errs221 = errors;
if(!((data104 === "conventional") || (data104 === false))){
const err177 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/else/enum",keyword:"enum",params:{allowedValues: schema11.properties.guard.properties.commitMessages.else.enum},message:"must be equal to one of the allowed values",schema:schema11.properties.guard.properties.commitMessages.else.enum,parentSchema:schema11.properties.guard.properties.commitMessages.else,data:data104};
if(vErrors === null){
vErrors = [err177];
}
else {
vErrors.push(err177);
}
errors++;
}
var _valid1 = _errs221 === errors;
valid41 = _valid1;
ifClause1 = "else";
}
if(!valid41){
const err178 = {instancePath:instancePath+"/guard/commitMessages",schemaPath:"#/properties/guard/properties/commitMessages/if",keyword:"if",params:{failingKeyword: ifClause1},message:"must match \""+ifClause1+"\" schema",schema:schema11.properties.guard.properties.commitMessages.if,parentSchema:schema11.properties.guard.properties.commitMessages,data:data104};
if(vErrors === null){
vErrors = [err178];
}
else {
vErrors.push(err178);
}
errors++;
}
}
if(data51.gitHooks !== undefined){
let data118 = data51.gitHooks;
if(typeof data118 !== "boolean"){
const err179 = {instancePath:instancePath+"/guard/gitHooks",schemaPath:"#/properties/guard/properties/gitHooks/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.gitHooks.type,parentSchema:schema11.properties.guard.properties.gitHooks,data:data118};
if(vErrors === null){
vErrors = [err179];
}
else {
vErrors.push(err179);
}
errors++;
}
}
if(data51.secrets !== undefined){
let data119 = data51.secrets;
if(typeof data119 !== "boolean"){
const err180 = {instancePath:instancePath+"/guard/secrets",schemaPath:"#/properties/guard/properties/secrets/type",keyword:"type",params:{type: "boolean"},message:"must be boolean",schema:schema11.properties.guard.properties.secrets.type,parentSchema:schema11.properties.guard.properties.secrets,data:data119};
if(vErrors === null){
vErrors = [err180];
}
else {
vErrors.push(err180);
}
errors++;
}
}
}
}
if(data.afterEdit !== undefined){
let data120 = data.afterEdit;
if((!(Array.isArray(data120))) && (data120 !== null)){
const err181 = {instancePath:instancePath+"/afterEdit",schemaPath:"#/properties/afterEdit/type",keyword:"type",params:{type: schema11.properties.afterEdit.type},message:"must be array,null",schema:schema11.properties.afterEdit.type,parentSchema:schema11.properties.afterEdit,data:data120};
if(vErrors === null){
vErrors = [err181];
}
else {
vErrors.push(err181);
}
errors++;
}
if(Array.isArray(data120)){
const len13 = data120.length;
for(let i13=0; i13<len13; i13++){
let data121 = data120[i13];
const _errs230 = errors;
let valid49 = true;
const _errs231 = errors;
if(data121 && typeof data121 == "object" && !Array.isArray(data121)){
if(data121.forbid !== undefined){
const err182 = {};
if(vErrors === null){
vErrors = [err182];
}
else {
vErrors.push(err182);
}
errors++;
}
}
var _valid2 = _errs231 === errors;
errors = _errs230;
if(vErrors !== null){
if(_errs230){
vErrors.length = _errs230;
}
else {
vErrors = null;
}
}
if(_valid2){
const _errs232 = errors;
if(data121 && typeof data121 == "object" && !Array.isArray(data121)){
if(data121.run === undefined){
const err183 = {instancePath:instancePath+"/afterEdit/" + i13,schemaPath:"#/properties/afterEdit/items/then/required",keyword:"required",params:{missingProperty: "run"},message:"must have required property '"+"run"+"'",schema:schema11.properties.afterEdit.items.then.required,parentSchema:schema11.properties.afterEdit.items.then,data:data121};
if(vErrors === null){
vErrors = [err183];
}
else {
vErrors.push(err183);
}
errors++;
}
}
var _valid2 = _errs232 === errors;
valid49 = _valid2;
}
if(!valid49){
const err184 = {instancePath:instancePath+"/afterEdit/" + i13,schemaPath:"#/properties/afterEdit/items/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema",schema:schema11.properties.afterEdit.items.if,parentSchema:schema11.properties.afterEdit.items,data:data121};
if(vErrors === null){
vErrors = [err184];
}
else {
vErrors.push(err184);
}
errors++;
}
if(data121 && typeof data121 == "object" && !Array.isArray(data121)){
for(const key19 in data121){
if(!((((((key19 === "name") || (key19 === "when")) || (key19 === "run")) || (key19 === "timeout")) || (key19 === "forbid")) || (key19 === "message"))){
const err185 = {instancePath:instancePath+"/afterEdit/" + i13,schemaPath:"#/properties/afterEdit/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key19},message:"must NOT have additional properties",schema:false,parentSchema:schema11.properties.afterEdit.items,data:data121};
if(vErrors === null){
vErrors = [err185];
}
else {
vErrors.push(err185);
}
errors++;
}
}
if(data121.name !== undefined){
let data123 = data121.name;
if(typeof data123 === "string"){
if(!pattern0.test(data123)){
const err186 = {instancePath:instancePath+"/afterEdit/" + i13+"/name",schemaPath:"#/properties/afterEdit/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.name,data:data123};
if(vErrors === null){
vErrors = [err186];
}
else {
vErrors.push(err186);
}
errors++;
}
}
else {
const err187 = {instancePath:instancePath+"/afterEdit/" + i13+"/name",schemaPath:"#/properties/afterEdit/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.name.type,parentSchema:schema11.properties.afterEdit.items.properties.name,data:data123};
if(vErrors === null){
vErrors = [err187];
}
else {
vErrors.push(err187);
}
errors++;
}
}
if(data121.when !== undefined){
let data124 = data121.when;
if((!(Array.isArray(data124))) && (typeof data124 !== "string")){
const err188 = {instancePath:instancePath+"/afterEdit/" + i13+"/when",schemaPath:"#/properties/afterEdit/items/properties/when/type",keyword:"type",params:{type: schema11.properties.afterEdit.items.properties.when.type},message:"must be array,string",schema:schema11.properties.afterEdit.items.properties.when.type,parentSchema:schema11.properties.afterEdit.items.properties.when,data:data124};
if(vErrors === null){
vErrors = [err188];
}
else {
vErrors.push(err188);
}
errors++;
}
if(typeof data124 === "string"){
if(func2(data124) < 1){
const err189 = {instancePath:instancePath+"/afterEdit/" + i13+"/when",schemaPath:"#/properties/afterEdit/items/properties/when/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.afterEdit.items.properties.when,data:data124};
if(vErrors === null){
vErrors = [err189];
}
else {
vErrors.push(err189);
}
errors++;
}
}
if(Array.isArray(data124)){
const len14 = data124.length;
for(let i14=0; i14<len14; i14++){
let data125 = data124[i14];
if(typeof data125 === "string"){
if(func2(data125) < 1){
const err190 = {instancePath:instancePath+"/afterEdit/" + i13+"/when/" + i14,schemaPath:"#/properties/afterEdit/items/properties/when/items/minLength",keyword:"minLength",params:{limit: 1},message:"must NOT have fewer than 1 characters",schema:1,parentSchema:schema11.properties.afterEdit.items.properties.when.items,data:data125};
if(vErrors === null){
vErrors = [err190];
}
else {
vErrors.push(err190);
}
errors++;
}
}
else {
const err191 = {instancePath:instancePath+"/afterEdit/" + i13+"/when/" + i14,schemaPath:"#/properties/afterEdit/items/properties/when/items/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.when.items.type,parentSchema:schema11.properties.afterEdit.items.properties.when.items,data:data125};
if(vErrors === null){
vErrors = [err191];
}
else {
vErrors.push(err191);
}
errors++;
}
}
}
}
if(data121.run !== undefined){
let data126 = data121.run;
if(typeof data126 === "string"){
if(!pattern0.test(data126)){
const err192 = {instancePath:instancePath+"/afterEdit/" + i13+"/run",schemaPath:"#/properties/afterEdit/items/properties/run/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.run,data:data126};
if(vErrors === null){
vErrors = [err192];
}
else {
vErrors.push(err192);
}
errors++;
}
}
else {
const err193 = {instancePath:instancePath+"/afterEdit/" + i13+"/run",schemaPath:"#/properties/afterEdit/items/properties/run/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.run.type,parentSchema:schema11.properties.afterEdit.items.properties.run,data:data126};
if(vErrors === null){
vErrors = [err193];
}
else {
vErrors.push(err193);
}
errors++;
}
}
if(data121.timeout !== undefined){
let data127 = data121.timeout;
if((typeof data127 == "number") && (isFinite(data127))){
if(data127 > 300 || isNaN(data127)){
const err194 = {instancePath:instancePath+"/afterEdit/" + i13+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 300},message:"must be <= 300",schema:300,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data127};
if(vErrors === null){
vErrors = [err194];
}
else {
vErrors.push(err194);
}
errors++;
}
if(data127 <= 0 || isNaN(data127)){
const err195 = {instancePath:instancePath+"/afterEdit/" + i13+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0",schema:0,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data127};
if(vErrors === null){
vErrors = [err195];
}
else {
vErrors.push(err195);
}
errors++;
}
}
else {
const err196 = {instancePath:instancePath+"/afterEdit/" + i13+"/timeout",schemaPath:"#/properties/afterEdit/items/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number",schema:schema11.properties.afterEdit.items.properties.timeout.type,parentSchema:schema11.properties.afterEdit.items.properties.timeout,data:data127};
if(vErrors === null){
vErrors = [err196];
}
else {
vErrors.push(err196);
}
errors++;
}
}
if(data121.forbid !== undefined){
let data128 = data121.forbid;
if(typeof data128 !== "string"){
const err197 = {instancePath:instancePath+"/afterEdit/" + i13+"/forbid",schemaPath:"#/properties/afterEdit/items/properties/forbid/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.forbid.type,parentSchema:schema11.properties.afterEdit.items.properties.forbid,data:data128};
if(vErrors === null){
vErrors = [err197];
}
else {
vErrors.push(err197);
}
errors++;
}
}
if(data121.message !== undefined){
let data129 = data121.message;
if(typeof data129 === "string"){
if(!pattern0.test(data129)){
const err198 = {instancePath:instancePath+"/afterEdit/" + i13+"/message",schemaPath:"#/properties/afterEdit/items/properties/message/pattern",keyword:"pattern",params:{pattern: "\\S"},message:"must match pattern \""+"\\S"+"\"",schema:"\\S",parentSchema:schema11.properties.afterEdit.items.properties.message,data:data129};
if(vErrors === null){
vErrors = [err198];
}
else {
vErrors.push(err198);
}
errors++;
}
}
else {
const err199 = {instancePath:instancePath+"/afterEdit/" + i13+"/message",schemaPath:"#/properties/afterEdit/items/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string",schema:schema11.properties.afterEdit.items.properties.message.type,parentSchema:schema11.properties.afterEdit.items.properties.message,data:data129};
if(vErrors === null){
vErrors = [err199];
}
else {
vErrors.push(err199);
}
errors++;
}
}
}
else {
const err200 = {instancePath:instancePath+"/afterEdit/" + i13,schemaPath:"#/properties/afterEdit/items/type",keyword:"type",params:{type: "object"},message:"must be object",schema:schema11.properties.afterEdit.items.type,parentSchema:schema11.properties.afterEdit.items,data:data121};
if(vErrors === null){
vErrors = [err200];
}
else {
vErrors.push(err200);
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

