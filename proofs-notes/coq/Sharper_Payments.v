(** The payment function of ../upper-bound.md, and the inequalities on real numbers behind its Lemmas A and B. *)
From Coq Require Import Reals Lra.
Open Scope R_scope.

Lemma le_by_squares a b : 0 <= b -> a ^ 2 <= b ^ 2 -> a <= b.
Proof. nra. Qed.

Lemma root_spec p : 0 <= p -> 0 <= sqrt p /\ sqrt p ^ 2 = p.
Proof. split; [apply sqrt_pos | now apply pow2_sqrt]. Qed.

Lemma root_two : 1.4142 <= sqrt 2 <= 1.4143.
Proof. destruct (root_spec 2); [lra | split; apply le_by_squares; lra]. Qed.

Section Payments.
Variable κ : R.
Hypothesis κ_range : 0 <= κ <= 0.086.

Definition c μ := 1 / 2 + κ * (μ - 1 / 2).
Definition φ p μ := Rmax (sqrt p) (1 - c μ * sqrt (1 - p)).

Lemma c_range μ : 0 <= μ <= 1 -> 0.457 <= c μ <= 0.543.
Proof. unfold c. nra. Qed.

Lemma φ_range p μ : 0 <= p <= 1 -> 0 <= μ <= 1 -> 1 - c μ <= φ p μ <= 1.
Proof.
  intros Hp Hμ%c_range. destruct (root_spec p), (root_spec (1 - p)); try lra.
  assert (sqrt p <= 1 /\ sqrt (1 - p) <= 1) by (split; apply le_by_squares; lra).
  unfold φ. apply Rmax_case_strong; nra.
Qed.

(** ** What a rival is paid *)

(** What is known of the payment P from a neighbour of weight a and competition μ, to a rival of deficit r². *)
Definition pays a μ r P := a - c μ * a <= P /\ a - c μ * r <= P /\ a ^ 2 - r ^ 2 <= P ^ 2.

Lemma φ_pays p μ a r : 0 <= p <= 1 -> 0 <= μ <= 1 -> 0 <= a -> 0 <= r -> a ^ 2 - r ^ 2 <= p * a ^ 2 ->
  pays a μ r (φ p μ * a).
Proof.
  intros Hp Hμ Ha Hr H. pose proof (φ_range p μ Hp Hμ). apply c_range in Hμ.
  destruct (root_spec p) as (? & E), (root_spec (1 - p)) as (? & E'); try lra.
  assert (sqrt p <= φ p μ) by apply Rmax_l. assert (1 - c μ * sqrt (1 - p) <= φ p μ) by apply Rmax_r.
  assert (sqrt (1 - p) * a <= r) by (apply le_by_squares; [|rewrite Rpow_mult_distr, E']; lra).
  assert (p <= φ p μ ^ 2) by nra. pose proof (pow2_ge_0 a). repeat split; nra.
Qed.

Section TwoNeighbours.
Variables a b r μ ν P Q : R.
Hypotheses (weights : 0 < b <= a) (r_nonneg : 0 <= r) (Hμ : 0 <= μ <= 1) (Hν : 0 <= ν <= 1).
Hypotheses (path : μ * a ^ 2 + ν * b ^ 2 <= r ^ 2) (HP : pays a μ r P) (HQ : pays b ν r Q).

Lemma small_deficit : r <= b -> a ^ 2 + b ^ 2 - r ^ 2 <= (P + Q) ^ 2.
Proof.
  intros H. destruct HP as (_ & P_ge & _), HQ as (_ & Q_ge & _).
  assert (0 < b ^ 2 /\ r ^ 2 <= b ^ 2 <= a ^ 2) by (clear - weights r_nonneg H; nra).
  assert (μ + ν <= 1) by (clear P_ge Q_ge; nra). assert (c μ + c ν <= 1) by (unfold c; clear P_ge Q_ge; nra).
  assert (paid : a + b - r <= P + Q) by (clear path; nra). clear - paid weights H. nra.
Qed.

Lemma large_deficit : a <= r -> a ^ 2 + b ^ 2 - r ^ 2 <= (P + Q) ^ 2.
Proof.
  intros H. destruct HP as (P_ge & _), HQ as (Q_ge & _). pose proof (c_range μ Hμ). pose proof (c_range ν Hν).
  destruct (Rle_dec (a ^ 2 + b ^ 2 - r ^ 2) 0); [pose proof (pow2_ge_0 (P + Q)); lra|].
  destruct (root_spec (a ^ 2 + b ^ 2 - r ^ 2)) as (x_nonneg & E); [lra|]. set (x := sqrt _) in *. clearbody x.
  rewrite <- E. apply pow_incr. split; [easy|].
  assert (x_le : x <= b) by (apply le_by_squares; [lra | clear - E H weights; nra]).
  set (η := μ + ν - 1). assert (c μ + c ν = 1 + κ * η) by (unfold c, η; lra).
  assert (paid : x - κ * (η * x) + 0.457 * (a - x) <= P + Q) by (clear path E n; nra).
  destruct (Rle_dec η 0) as [low | high]; [assert (η * x <= 0) by (clear - low x_nonneg; nra); clear path E n; nra|].
  assert (squares : x ^ 2 <= (1 - η) * a ^ 2)
    by (assert (b ^ 2 <= a ^ 2) by (clear - weights; nra); unfold η; clear paid; nra).
  assert (η_le : η <= 1) by (unfold η; lra).
  assert (x <= (1 - η / 2) * a)
    by (apply le_by_squares; clear - squares η_le weights; [|pose proof (pow2_ge_0 (η * a))]; nra).
  assert (0 <= η * x <= η * a) by (clear - high x_nonneg x_le weights; nra). clear path E n squares. nra.
Qed.

Lemma middle_deficit : b < r < a -> a ^ 2 + b ^ 2 - r ^ 2 <= (P + Q) ^ 2.
Proof.
  intros H. destruct HP as (P_floor & P_ge & P_root), HQ as (Q_ge & _).
  pose proof (c_range μ Hμ) as cμ. pose proof (c_range ν Hν) as cν.
  assert (P_pos : 0 <= P) by (clear - P_floor cμ weights; nra).
  destruct (Rle_dec b (1.15 * P)) as [light | heavy].
  - assert (Q_floor : 0.457 * b <= Q) by (clear - Q_ge cν weights; nra). clear - Q_floor light P_pos P_root weights.
    nra.
  - assert (r_large : 0.75 * a <= r) by (apply le_by_squares; clear - heavy P_root P_pos H; nra).
    assert (far : 1.43 * a <= r + b) by (clear - r_large heavy P_ge cμ H weights; nra).
    set (η := μ + ν - 1). assert (both : c μ + c ν = 1 + κ * η) by (unfold c, η; lra).
    assert (squares : 0 < b ^ 2 <= r ^ 2 /\ r ^ 2 <= a ^ 2) by (clear - H weights; nra).
    assert (ηr : η * r ^ 2 <= r ^ 2 - b ^ 2) by (unfold η; clear - squares path Hμ Hν; nra).
    assert (ηb : η * b <= 2 * (r - b)).
    { apply (Rmult_le_reg_r (r ^ 2)); [lra|]. assert (b * (r + b) <= 2 * r ^ 2) by (clear - H weights; nra).
      clear - ηr H weights H0. nra. }
    assert (paid : a - 0.715 * (r - b) <= P + Q).
    { replace (c ν) with (1 + κ * η - c μ) in Q_ge by lra. clear - P_ge Q_ge ηb cμ κ_range H. nra. }
    apply Rle_trans with ((a - 0.715 * (r - b)) ^ 2); [clear - far H; nra | apply pow_incr; lra].
Qed.
End TwoNeighbours.

(** The two heaviest neighbours pay a rival what it would weigh if it had no others. *)
Lemma two_neighbours a b r μ ν P Q : 0 <= b <= a -> 0 <= r -> 0 <= μ <= 1 -> 0 <= ν <= 1 ->
  μ * a ^ 2 + ν * b ^ 2 <= r ^ 2 -> pays a μ r P -> pays b ν r Q -> a ^ 2 + b ^ 2 - r ^ 2 <= (P + Q) ^ 2.
Proof.
  intros ([pos | <-] & order) Hr Hμ Hν path HP HQ.
  - destruct (Rle_dec r b), (Rle_dec a r);
      [eapply small_deficit with (μ := μ) (ν := ν) | eapply small_deficit with (μ := μ) (ν := ν)
      | eapply large_deficit with (μ := μ) (ν := ν) | eapply middle_deficit with (μ := μ) (ν := ν)]; try easy; lra.
  - destruct HP as (? & _ & ?), HQ as (? & _). apply c_range in Hμ. assert (0 <= P) by (clear path; nra). clear path.
    nra.
Qed.

(** Further neighbours, of total weight Z and none above b, pay for the squares that they add. *)
Lemma further_neighbours R b Z squares paid : 0 <= b -> 0 <= Z -> 0.914 * b <= R -> 0.457 * Z <= paid ->
  squares <= b * Z -> squares <= Z * Z -> R ^ 2 + squares <= (R + paid) ^ 2.
Proof. intros. apply Rle_trans with ((R + 0.457 * Z) ^ 2); [nra | apply pow_incr; lra]. Qed.

(** ** What a member pays *)

(** On [0, 1 - t²] the root of 1 - p lies above its chord. *)
Lemma chord γ p t σ : 0 <= γ <= σ * (1 + t) -> 0 <= t -> 0 <= p <= 1 - t ^ 2 -> 1 - γ * sqrt (1 - p) <= 1 - γ + σ * p.
Proof.
  intros Hγ Ht Hp. destruct (root_spec (1 - p)) as (? & E); [nra|]. set (v := sqrt _) in *.
  assert (t <= v <= 1) by (split; apply le_by_squares; lra). assert (0 <= σ) by (clear - Hγ Ht; nra).
  assert (γ <= σ * (1 + v)) by (clear Hp E; nra). replace p with (1 - v ^ 2) by lra. clear Hp E Hγ. nra.
Qed.

(** A share after the second is small, and costs at most 0.285 more for each unit than no share at all. *)
Lemma later_share p p1 : 0 <= p <= p1 -> p1 + 2 * p <= 1 -> φ p p1 <= 1 - c p1 + 0.285 * p.
Proof.
  intros Hp room. pose proof (c_range p1). destruct (root_spec p) as (? & E); [lra|]. destruct (Rle_dec p1 (2 / 3)).
  - assert (c p1 <= 0.5144) by (unfold c; clear E; nra). apply Rmax_lub; [|apply (chord _ _ 0.816); lra].
    assert (sqrt p <= 0.578) by (apply le_by_squares; lra). nra.
  - apply Rmax_lub; [|apply (chord _ _ 0.912); lra]. assert (sqrt p <= 0.41) by (apply le_by_squares; lra). lra.
Qed.

Lemma second_share p1 p2 : 0 <= p2 <= p1 -> p1 + p2 <= 1 -> 1 - c p1 * sqrt (1 - p2) <= 1 - c p1 + 0.293 * p2.
Proof.
  intros Hp room. pose proof (c_range p1). destruct (Rle_dec p1 (1 / 2)).
  - apply (chord _ _ 0.707); [unfold c in *; nra | lra ..].
  - destruct (root_spec p1) as (? & E); [lra|]. apply (chord _ _ (sqrt p1)); [split|..]; try lra.
    assert (0.707 <= sqrt p1 <= 1) by (split; apply le_by_squares; lra).
    assert (c p1 <= 0.457 + 0.086 * p1) by (unfold c; clear E; nra). nra.
Qed.

(** The two greatest shares, with what the later ones cost beyond 1/2 each. *)
Lemma two_shares p1 p2 μ : 0 <= p2 <= p1 -> p1 + p2 <= 1 -> 0 <= μ <= 1 ->
  φ p1 μ + φ p2 p1 + (0.172 - κ) * (1 / 2 - p1) + 0.285 * (1 - p1 - p2) <= sqrt 2.
Proof.
  intros Hp room Hμ%c_range. pose proof root_two. pose proof (second_share p1 p2 Hp room) as second.
  destruct (root_spec p1) as (u0 & u2), (root_spec p2) as (v0 & v2), (root_spec (1 - p1)) as (t0 & t2); try lra.
  assert (later : (0.172 - κ) * (1 / 2 - p1) <= 0.086 * (1 - p1 - p2)) by (clear - κ_range Hp room; nra).
  assert (first : 1 - c μ * sqrt (1 - p1) <= 1 - 0.457 * sqrt (1 - p1)) by (clear - Hμ t0; nra).
  unfold φ. set (u := sqrt p1) in *. set (v := sqrt p2) in *. set (t := sqrt (1 - p1)) in *.
  apply Rmax_case; apply Rmax_case.
  - destruct (root_spec 2) as (_ & two); [lra|].
    enough (u + v <= sqrt 2 - sqrt 2 / 2 * (1 - p1 - p2)) by (clear first second; nra).
    apply le_by_squares; [clear - H room Hp; nra|].
    replace (_ ^ 2) with (2 * (p1 + p2) - (u - v) ^ 2) at 1 by lra.
    replace ((sqrt 2 - _) ^ 2) with (sqrt 2 ^ 2 * ((1 + p1 + p2) / 2) ^ 2) by field. rewrite two.
    pose proof (pow2_ge_0 (u - v)). pose proof (pow2_ge_0 (1 - p1 - p2)). lra.
  - assert (u1 : u <= 1) by (apply le_by_squares; lra). assert (u - 0.465 * u ^ 2 <= 0.535) by (clear - u1; nra).
    unfold c in *. lra.
  - assert (v_le : v <= t /\ v <= 0.7072 /\ t <= 1) by (repeat split; apply le_by_squares; lra).
    assert (sum_le : t + v <= 1.415) by (pose proof (pow2_ge_0 (t - v)); apply le_by_squares; lra).
    assert (t ^ 2 - v ^ 2 <= 1.415 * (t - v)) by (clear - v_le sum_le; nra). lra.
  - assert (1 - p1 + p2 / 4 <= t) by (apply le_by_squares; [|rewrite t2; clear - Hp room; nra]; lra).
    unfold c in *. lra.
Qed.
End Payments.
