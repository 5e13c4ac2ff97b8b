use std::path::Path;

use crate::{
    ffi, sys, Assignment, Context, Core, Fractional, Market, Matching, Outcome, Result, Rules,
    Stability, Stabilizer,
};

handle! {
    /// An answer as JSON with its certificate, which [`Audit`] checks without solving.
    Proof(capstab_proof, capstab_proof_free) shows text
}

impl Proof {
    /// One JSON object.
    pub fn text(&self) -> &str {
        unsafe { ffi::text(sys::capstab_proof_text(self.as_ptr())) }
    }
}

macro_rules! provable {
    ($($result:ident: $prove:ident),+) => {$(
        impl $result {
            /// Checks this result of the market's graph, and writes it with its certificate.
            pub fn prove(&self, cx: &mut Context, market: &Market) -> Result<Proof> {
                unsafe { cx.make(|cx, out| sys::$prove(cx, market.as_ptr(), self.as_ptr(), out)) }
            }
        }
    )+};
}

provable! {
    Matching: capstab_matching_prove,
    Fractional: capstab_fractional_prove,
    Stability: capstab_stability_prove,
    Stabilizer: capstab_stabilizer_prove,
    Outcome: capstab_outcome_prove,
    Core: capstab_core_prove
}

impl Assignment {
    /// Checks this result of the market's graph, and writes it with its rules and its certificate.
    pub fn prove(&self, cx: &mut Context, market: &Market, rules: &Rules) -> Result<Proof> {
        let raw = rules.to_raw(cx)?;
        let (market, rules, this) = (market.as_ptr(), raw.as_ptr(), self.as_ptr());
        unsafe { cx.make(|cx, out| sys::capstab_assignment_prove(cx, market, rules, this, out)) }
    }
}

/// One key of a saved answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Claim<'a> {
    /// The key, such as "value".
    pub key: &'a str,
    /// If not, the claim has no certificate.
    pub is_proved: bool,
    /// What exactly was proved, or why the claim was not.
    pub remark: &'a str,
    /// What the claim says, as JSON, if it is proved.
    pub json: Option<&'a str>,
}

handle! {
    /// Which claims of a saved answer are proved.
    Audit(capstab_audit, capstab_audit_free) shows kind, question, claims
}

impl Audit {
    /// Checks a saved answer against the market, without solving. A false answer, or a verdict
    /// without a certificate, is an error of the kind `Rejected`.
    pub fn read(cx: &mut Context, market: &Market, path: impl AsRef<Path>) -> Result<Self> {
        let (market, path) = (market.as_ptr(), ffi::c_path(path)?);
        unsafe { cx.make(|cx, out| sys::capstab_audit_read(cx, market, path.as_ptr(), out)) }
    }

    /// Does the same for the bytes of the file.
    pub fn parse(cx: &mut Context, market: &Market, bytes: &[u8]) -> Result<Self> {
        let (market, size, bytes) = (market.as_ptr(), bytes.len(), bytes.as_ptr().cast());
        unsafe { cx.make(|cx, out| sys::capstab_audit_parse(cx, market, bytes, size, out)) }
    }

    /// The kind of answer, such as "match" or "stabilize".
    pub fn kind(&self) -> &str {
        unsafe { ffi::text(sys::capstab_audit_kind(self.as_ptr())) }
    }

    /// What the answer was asked, for a person: a line for the aim, and one for each condition.
    pub fn question(&self) -> &str {
        unsafe { ffi::text(sys::capstab_audit_question(self.as_ptr())) }
    }

    /// Each key of the answer that says something about the market.
    pub fn claims(&self) -> Vec<Claim<'_>> {
        let audit = self.as_ptr();
        let claim = |index| unsafe {
            let json = sys::capstab_audit_claim_json(audit, index);
            Claim {
                key: ffi::text(sys::capstab_audit_claim_key(audit, index)),
                is_proved: sys::capstab_audit_claim_is_proved(audit, index),
                remark: ffi::text(sys::capstab_audit_claim_remark(audit, index)),
                json: (!json.is_null()).then(|| ffi::text(json)),
            }
        };
        (0..unsafe { sys::capstab_audit_claim_count(audit) }).map(claim).collect()
    }
}
