// Made-up orders, under the headings that each exporter writes.

export const SHOPIFY = `Name,Email,Financial Status,Paid at,Fulfillment Status,Currency,Subtotal,Shipping,Taxes,Total,Discount Code,Discount Amount,Created at,Lineitem quantity,Lineitem name,Lineitem price,Billing Name,Notes,Cancelled at,Refunded Amount,Id,Lineitem discount
#1004,di@example.com,paid,2026-11-12 09:00:05 -0500,,USD,20.00,0.00,0.00,20.00,SHARED,1.00,2026-11-12 09:00:00 -0500,1,Mug,21.00,Di,,2026-11-12 10:00:00 -0500,0.00,7410991464004,0.00
#1003,cy@example.com,paid,2026-11-12 08:00:05 -0500,,USD,30.00,5.00,0.00,35.00,,0.00,2026-11-12 08:00:00 -0500,1,Tin,30.00,Cy,,,0.00,7410991464003,0.00
#1002,bob@example.com,partially_refunded,2026-11-11 12:00:05 -0500,fulfilled,USD,1191.00,9.00,0.00,1200.00,gold-b2,9.00,2026-11-11 12:00:00 -0500,1,Samovar,1200.00,Bob,"Ring twice,
then wait",,200.50,7410991464002,0.00
#1001,zoe@example.com,paid,2026-11-11 00:00:05 -0500,fulfilled,USD,54.90,5.00,0.00,59.90,GOLD-A1,9.00,2026-11-11 00:00:00 -0500,1,"Teapot, 6""",43.90,Zoë Åberg,,,0.00,7410991464001,0.00
#1001,zoe@example.com,,,,,,,,,,,2026-11-11 00:00:00 -0500,2,Cup,10.00,,,,,,0.00
`;

/** WooCommerce's own, from Analytics. A refund is a row of its own. */
export const WOO_ANALYTICS = `Date,"Order #","N. Revenue (formatted)",Status,Customer,"Customer type",Product(s),"Items sold",Coupon(s),"Net Sales",Attribution
"2026-11-13 10:00:00",501,"-$10.00",completed,"Zoë Åberg",new,"-1× Cup",-1,,'-10,Direct
"2026-11-11 13:00:00",501,"$59.90",completed,"Zoë Åberg",new,"1× Teapot, 2× Cup",3,"gold-a1, staff",54.9,Direct
"2026-11-11 14:00:00",502,"$20.00",on-hold,Bob,returning,"1× Mug",1,shared,20,Direct
`;

/** All of Shopify's columns, for a paid order, a pending one with two products, and a test. */
export const SHOPIFY_WHOLE = (() => {
  const address = (kind) =>
    'Name,Street,Address1,Address2,Company,City,Zip,Province,Country,Phone'
      .split(',')
      .map((part) => `${kind} ${part}`);
  const headings =
    `Name,Email,Financial Status,Paid at,Fulfillment Status,Fulfilled at,Accepts Marketing,Currency,Subtotal,Shipping,Taxes,Total,Discount Code,Discount Amount,Shipping Method,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem compare at price,Lineitem sku,Lineitem requires shipping,Lineitem taxable,Lineitem fulfillment status,${address('Billing')},${address('Shipping')},Notes,Note Attributes,Cancelled at,Payment Method,Payment Reference,Refunded Amount,Vendor,Outstanding Balance,Employee,Location,Device ID,Id,Tags,Risk Level,Source,Lineitem discount,Tax 1 Name,Tax 1 Value,Tax 2 Name,Tax 2 Value,Phone,Receipt Number,Duties,Billing Province Name,Shipping Province Name,Payment ID,Payment Terms Name,Next Payment Due At,Payment References`.split(
      ',',
    );
  const rows = [
    ['paid', '0.00', 'Shopify Payments'],
    ['partially_paid', '30.00', 'manual'],
    ['authorized', '50.00', 'Shopify Payments'],
    ['paid', '0.00', 'Bogus Gateway'],
  ].map(([status, owed, method], index) => {
    const own = {
      ...{ Name: `#20${index}`, Id: 900 + index, 'Financial Status': status, Currency: 'USD' },
      ...{
        Total: '50.00',
        'Discount Code': `GOLD-${index}`,
        'Created at': '2026-11-11 09:00:00 -0500',
      },
      ...{
        'Outstanding Balance': owed,
        'Payment Method': method,
        'Refunded Amount': '0.00',
        'Cancelled at': '',
      },
      ...{ 'Fulfillment Status': 'unfulfilled', 'Lineitem fulfillment status': 'pending' },
    };
    // Every other cell is one that would be asked about under an unknown heading.
    return headings.map((heading) => own[heading] ?? ['4.00', '', 'Blue', ''][index]);
  });
  return [headings, ...rows].join('\n');
})();

/** WebToffee's plugin for WooCommerce. */
export const WOO_PLUGIN = `order_id,order_number,order_date,paid_date,status,cart_discount,discount_total,order_total,order_currency,billing_email,coupon_items,refund_items
9501,501,2026-11-11 13:00:00,,completed,11.00,11.00,59.90,EUR,zoe@example.com,code:gold-a1|amount:9.00;code:staff|amount:2.00,amount:4.00|reason:Chipped; sorry|date:2026-11-12 10:00:00;amount:1.00|reason:|date:2026-11-13 10:00:00
`;
