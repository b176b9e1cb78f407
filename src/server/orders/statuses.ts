import { plain } from '../codes/words.ts';
import type { OrderState } from './order.ts';

const WORDS: Record<OrderState, string> = {
  paid: `paid, partially refunded, processing, completed, complete, shipped, delivered, fulfilled,
    bezahlt, abgeschlossen, in bearbeitung, payé, payée, terminée, en cours, pagado, completado,
    procesando, pago, concluído, processando, lunas, selesai, 已付款, 已支付, 已完成, 已发货, 已出貨,
    处理中, 正在处理, 處理中, 支払い済み, 完了, 処理中, 결제 완료, 완료됨, مدفوع, مكتمل`,
  unpaid: `unpaid, pending, pending payment, awaiting payment, on hold, authorized, authorised, due,
    partially paid, expired, failed, draft, checkout draft, auto draft, offen, unbezahlt,
    zahlung ausstehend, in wartestellung, fehlgeschlagen, en attente, pendiente, en espera, pendente, recusado,
    rechazado, declined,
    待付款, 未付款, 未払い, 保留中`,
  refunded: `refunded, fully refunded, erstattet, rückerstattet, remboursé, remboursée, reembolsado,
    已退款, 返金済み, 환불됨`,
  cancelled: `cancelled, canceled, voided, void, trash, deleted, storniert, annulé, annulée, cancelado,
    dibatalkan, 已取消, キャンセル, 취소됨, ملغي`,
  test: 'test',
};

const STATES = new Map(
  Object.entries(WORDS).flatMap(([state, words]) =>
    words.split(',').map((word) => [plain(word), state as OrderState]),
  ),
);

/** What a shop's word for an order's status means, if it is known. */
export const stateNamed = (status: string): OrderState | undefined =>
  STATES.get(plain(status).replace(/^wc /, ''));
