(** Lemmas D and E of ../payments.md for k = 5 to 8, from the rows and hints of Sharper_Certificates.v. *)
From Coq Require Import QArith Lra Lia.
From KExchange Require Import Rationals Sharper_Payments Sharper_Member Sharper_Rival Sharper_Certificates.
Local Open Scope R_scope.

Definition has_payments k := let ρ := sqrt (INR k * (INR k + 1)) / 2 in
  exists rate, above_floor_and_root rate 0.42 /\ lemma_D k rate ρ /\ lemma_E k rate 0.42 ρ.

Lemma from_checks k rows (r0 : Q) c cases : (5 <= k <= 8)%nat -> c * (4 * INR k) = INR k + 1 ->
  0 <= Q2R r0 <= 0.6 /\ Q2R r0 ^ 2 <= c <= (Q2R r0 + 0.00001) ^ 2 ->
  existsb (fun a => Qle_bool (highest (add_times (-1) a nothing) + (42 # 100)) r0) rows = true ->
  member_checked k r0 rows cases = true ->
  paid_enough rows (Q2R r0) 0 (c - Q2R r0 ^ 2) -> paid_enough rows (Q2R r0 + 0.00001) 0 (c - (Q2R r0 + 0.00001) ^ 2) ->
  paid_enough rows (Q2R r0) 1 0 -> has_payments k.
Proof.
  intros (five & eight%le_INR) Ec (range & near) (a & listed & above%Qle_bool_imp_le%Qle_Rle)%existsb_exists checked
    low high three.
  pose proof (le_INR _ _ five) as Hk. simpl in Hk, eight.
  destruct (root_spec c) as (pos & square); [nra|]. set (r := sqrt c) in *. clearbody r.
  assert (close : Q2R r0 <= r <= Q2R r0 + 0.00001) by (split; apply le_by_squares; lra).
  unfold has_payments. replace (sqrt _ / 2) with (INR k * r).
  2: { rewrite <- Ec, <- square. replace (INR k * (_ * _)) with ((2 * (INR k * r)) ^ 2) by ring.
       rewrite sqrt_pow2; [lra | clear - pos Hk; nra]. }
  assert (floor : above_floor_and_root (rate r rows) 0.42).
  { intros s Hs. destruct (rate_above r rows s) as (root & H). split; [|easy]. specialize (H a listed).
    apply (highest_value (add_times (-1) a nothing)) in Hs. rewrite add_times_value, nothing_value in Hs.
    rewrite Q2R_plus in above. set (top := Q2R (highest _)) in *. set (x := Q2R r0) in *. lra. }
  exists (rate r rows). split; [easy|]. split; [now apply (member_checked_spec k r0 _ _ cases)|].
  apply (rivals_are_paid k rows r (Q2R r0) c); try easy. clear - close range Hk eight. nra.
Qed.

Ltac by_certificates k rows r0 c cases two three :=
  let r0 := eval cbv in r0 in
  apply (from_checks k rows r0 c cases);
  [ lia | simpl; lra | lra | now vm_compute | vm_cast_no_check (eq_refl true) | in_boxes two | in_boxes two |
    in_boxes three ].

Lemma at_five : has_payments 5.
Proof. by_certificates 5%nat rows_5 even_rate_5 (6 / 20) cases_5 two_neighbours_5 three_neighbours_5. Qed.

Lemma at_six : has_payments 6.
Proof. by_certificates 6%nat rows_6 even_rate_6 (7 / 24) cases_6 two_neighbours_6 three_neighbours_6. Qed.

Lemma at_seven : has_payments 7.
Proof. by_certificates 7%nat rows_7 even_rate_7 (8 / 28) cases_7 two_neighbours_7 three_neighbours_7. Qed.

Lemma at_eight : has_payments 8.
Proof. by_certificates 8%nat rows_8 even_rate_8 (9 / 32) cases_8 two_neighbours_8 three_neighbours_8. Qed.

Lemma lemmas_D_and_E k : (5 <= k <= 8)%nat -> has_payments k.
Proof.
  intros range. assert (k = 5 \/ k = 6 \/ k = 7 \/ k = 8)%nat as [-> | [-> | [-> | ->]]] by lia;
    [exact at_five | exact at_six | exact at_seven | exact at_eight].
Qed.
