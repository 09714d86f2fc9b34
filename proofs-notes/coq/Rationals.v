(** Rationals as reals. *)
From Coq Require Export QArith Qround Qreals.
From KExchange Require Import Sets Section3_Weights.
Local Open Scope R_scope.

Lemma Q2R_integer z : Q2R (inject_Z z) = IZR z.
Proof. unfold Q2R. simpl. lra. Qed.

Lemma Q2R_quotient a b : Q2R (a / b) = Q2R a / Q2R b.
Proof.
  unfold Qdiv. rewrite Q2R_mult, RMicromega.Q2R_inv_ext. destruct (Qeq_bool b 0) eqn:E; [|easy].
  apply RMicromega.Qeq_true in E. unfold Rdiv. now rewrite E, RMicromega.Q2R_0, Rinv_0.
Qed.

Lemma Q2R_floor q : Int_part (Q2R q) = Qfloor q.
Proof.
  apply Z.le_antisymm.
  - rewrite <- (Qfloor_Z (Int_part _)). apply Qfloor_resp_le, Rle_Qle. rewrite Q2R_integer. apply base_Int_part.
  - apply floor_greatest. rewrite <- Q2R_integer. apply Qle_Rle, Qfloor_le.
Qed.

Lemma Q2R_if_zero q a b : Q2R (if Qeq_bool q 0 then a else b) = if Req_EM_T (Q2R q) 0 then Q2R a else Q2R b.
Proof.
  rewrite <- RMicromega.Q2R_0.
  destruct (Qeq_bool q 0) eqn:E; [apply RMicromega.Qeq_true in E | apply RMicromega.Qeq_false in E];
    now destruct Req_EM_T.
Qed.

Lemma Q2R_at_most a b : reflect (Q2R a <= Q2R b) (Qle_bool a b).
Proof. apply iff_reflect. rewrite Qle_bool_iff. split; [apply Rle_Qle | apply Qle_Rle]. Qed.

Lemma Q2R_reduced q : Q2R (Qred q) = Q2R q.
Proof. apply Qeq_eqR, Qred_correct. Qed.
