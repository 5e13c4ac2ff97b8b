// Written by tools/generate. Edit its sources, then run it.

use super::*;

opaque!(capstab_proof);
opaque!(capstab_audit);

extern "C" {
    pub fn capstab_matching_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        matching: *const capstab_matching,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_assignment_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        rules: *const capstab_rules,
        assignment: *const capstab_assignment,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_fractional_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        fractional: *const capstab_fractional,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_stability_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        stability: *const capstab_stability,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_stabilizer_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        stabilizer: *const capstab_stabilizer,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_outcome_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        outcome: *const capstab_outcome,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_core_prove(
        context: *mut capstab_context,
        market: *const capstab_market,
        core: *const capstab_core,
        out: *mut *mut capstab_proof,
    ) -> capstab_status;
    pub fn capstab_proof_free(proof: *mut capstab_proof);
    pub fn capstab_proof_text(proof: *const capstab_proof) -> *const c_char;
    pub fn capstab_audit_read(
        context: *mut capstab_context,
        market: *const capstab_market,
        path: *const c_char,
        out: *mut *mut capstab_audit,
    ) -> capstab_status;
    pub fn capstab_audit_parse(
        context: *mut capstab_context,
        market: *const capstab_market,
        bytes: *const c_void,
        size: usize,
        out: *mut *mut capstab_audit,
    ) -> capstab_status;
    pub fn capstab_audit_free(audit: *mut capstab_audit);
    pub fn capstab_audit_kind(audit: *const capstab_audit) -> *const c_char;
    pub fn capstab_audit_question(audit: *const capstab_audit) -> *const c_char;
    pub fn capstab_audit_claim_count(audit: *const capstab_audit) -> i32;
    pub fn capstab_audit_claim_key(audit: *const capstab_audit, index: i32) -> *const c_char;
    pub fn capstab_audit_claim_is_proved(audit: *const capstab_audit, index: i32) -> bool;
    pub fn capstab_audit_claim_json(audit: *const capstab_audit, index: i32) -> *const c_char;
    pub fn capstab_audit_claim_remark(audit: *const capstab_audit, index: i32) -> *const c_char;
}
