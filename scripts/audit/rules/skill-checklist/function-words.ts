/** English words that say nothing of a subject: function words, and those that frame any request. */
export const FUNCTION_WORD = new RegExp(
  `^(?:${`
    a about above across after again against all along already also always am among an and another
    any anyone anything are around as at be because been before being below between beyond both but
    by can cannot could did do does doing don done down during each eg either else etc even ever
    every everything few for from had has have having he her here him his how however ie if in
    instead into is isn it its itself just least less ll many may me might more most much must my
    need needed needs neither never no nor not nothing now of off on once one only onto or other
    others our out over own per please rather re same several shall she should since so some someone
    something such than that the their them then there these they this those though through to too
    under unless until up upon us ve versus very via vs was we were what whatever when whenever
    where whether which while who whom whose why will with within without would yet you your
    ask asked asking asks claude get gets give go good help helping helps include includes including
    let like make makes making mention mentions new provide provides said say says skill skills
    stuff task tasks thing things trigger triggers use used useful user users uses using various
    want wants way work working works
  `
    .trim()
    .replace(/\s+/g, '|')})$`,
);
